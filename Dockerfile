# Any Debian image with a supported Node and npm will do. The embedded PostgreSQL needs glibc.
ARG BASE=docker.io/library/node:24-bookworm-slim

FROM ${BASE} AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
COPY scripts scripts
RUN npm ci --include=dev --no-audit --no-fund
COPY . .
# The image holds the npm package, with the dependencies of the lock file.
RUN mkdir /app \
  && npm pack --loglevel=error --pack-destination /tmp \
  && tar --extract --file /tmp/namesake-*.tgz --strip-components=1 --no-same-owner --directory /app \
  && npm prune --omit=dev --no-audit --no-fund \
  && mv node_modules /app/ \
  && chmod 755 /app/cli/namesake.js

FROM ${BASE}
# nss_wrapper lends PostgreSQL a name for a user id that has none. tini reaps what a crash leaves.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends libnss-wrapper tini \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
# Any user id may write to /data. What Namesake puts there is closed to all others.
RUN ln -s /app/cli/namesake.js /usr/local/bin/namesake && install -d -m 777 /data
ENV NAMESAKE_DATA_DIR=/data HOST=0.0.0.0 PORT=3000
WORKDIR /data
VOLUME /data
USER 1000:1000
EXPOSE 3000
HEALTHCHECK --interval=30s --timeout=10s --start-period=120s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["tini", "--", "namesake"]
CMD ["serve"]

# Namesake with a PostgreSQL of its own. Put POSTGRES_PASSWORD and any NAMESAKE_ settings in .env.
services:
  namesake:
    build: .
    restart: unless-stopped
    env_file:
      - path: .env
        required: false
    environment:
      DATABASE_URL: postgresql://namesake@postgres/namesake
      # Apart from the address, so that it may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      NAMESAKE_DATA_DIR: /data
      HOST: 0.0.0.0
      PORT: "3000"
    ports:
      # For a proxy on this machine, which adds TLS.
      - 127.0.0.1:${PORT:-3000}:3000
    volumes:
      - data:/data
    stop_grace_period: 30s
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: docker.io/library/postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: namesake
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    shm_size: 256mb
    healthcheck:
      # Over TCP, since the server that sets up a new volume listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=namesake]
      interval: 5s
      retries: 24

volumes:
  data:
  postgres:

import http from "node:http";
import { text } from "node:stream/consumers";
import { createGunzip } from "node:zlib";

export interface Reply {
  /** 0 if the connection failed. */
  status: number;
  body: string;
  ms: number;
}

/** One learner's connection. Lighter than `fetch`, since it shares the cores with the server. */
export class Browser {
  private readonly agent = new http.Agent({ keepAlive: true });

  constructor(
    private readonly url: string,
    private readonly cookie: string,
  ) {}

  /** A POST if there is a body. */
  send(path: string, body?: object): Promise<Reply> {
    const started = performance.now();
    const options = {
      agent: this.agent,
      method: body ? "POST" : "GET",
      headers: { cookie: this.cookie, "accept-encoding": "gzip" },
    };
    return new Promise((resolve) => {
      const end = (status: number, content: unknown): void =>
        resolve({ status, body: String(content), ms: performance.now() - started });
      http
        .request(this.url + path, options, (response) => {
          // Nothing reads an asset, and unzipping it would take the server's time.
          if (path.startsWith("/_next/")) {
            response
              .resume()
              .on("close", () => end(response.complete ? (response.statusCode ?? 0) : 0, ""));
            return;
          }
          const zipped = response.headers["content-encoding"] === "gzip";
          text(zipped ? response.pipe(createGunzip()) : response).then(
            (content) => end(response.statusCode ?? 0, content),
            (error) => end(0, error),
          );
        })
        .on("error", (error) => end(0, error))
        .end(body && JSON.stringify(body));
    });
  }

  close(): void {
    this.agent.destroy();
  }
}

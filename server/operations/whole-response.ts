import type http from "node:http";
import { gzip, gzipSync } from "node:zlib";

const ZIP = { level: 3, memLevel: 6 };
/** A shorter body fits in one packet as it is. */
const ZIPPED_FROM = 1400;
/** From here on, zipping would hold other requests up for longer than a thread takes to wake. */
const ZIPPED_ASIDE_FROM = 100_000;
const TEXT = /^(text\/|application\/json|image\/svg)/;

export function acceptsGzip({ headers }: http.IncomingMessage): boolean {
  return /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(String(headers["accept-encoding"]));
}

/**
 * Gathers what is written and sends it in one piece, zipped if that pays. No page here streams,
 * and zipping and sending each chunk on its own costs a thread's wake-up and a system call.
 * Server-sent events are passed on as they come.
 */
export function sendWhole(request: http.IncomingMessage, response: http.ServerResponse): void {
  const chunks: Uint8Array[] = [];
  const end = response.end.bind(response);
  const writeNow = response.write.bind(response);
  const isEvents = () => response.getHeader("content-type") === "text/event-stream";
  let ended = false;

  function write(chunk: unknown): boolean {
    if (chunk && isEvents()) return writeNow(chunk);
    if (typeof chunk === "string") chunks.push(Buffer.from(chunk));
    else if (chunk instanceof Uint8Array) chunks.push(chunk);
    return true;
  }

  function sendZipped(body: Buffer): void {
    response.setHeader("content-encoding", "gzip").setHeader("content-length", body.length);
    end(body);
  }

  function send(body: Buffer): void {
    const isText = TEXT.test(String(response.getHeader("content-type")));
    if (response.headersSent || !isText || body.length < ZIPPED_FROM) return void end(body);
    response.appendHeader("vary", "Accept-Encoding");
    if (!acceptsGzip(request)) end(body);
    else if (body.length < ZIPPED_ASIDE_FROM) sendZipped(gzipSync(body, ZIP));
    else gzip(body, ZIP, (error, zipped) => (error ? end(body) : sendZipped(zipped)));
  }

  Object.assign(response, {
    write,
    flushHeaders() {},
    end(chunk: unknown) {
      if (ended) return response;
      ended = true;
      write(chunk);
      send(Buffer.concat(chunks));
      return response;
    },
  });
}

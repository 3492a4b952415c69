import { readdirSync, readFileSync } from "node:fs";
import type http from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { acceptsGzip } from "./whole-response";

const ASSETS_PATH = "/_next/static/";

const TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

interface Asset {
  type: string;
  plain: Buffer;
  gzipped?: Buffer;
}

/** False if the request is for no asset that it knows. */
type AssetServer = (request: http.IncomingMessage, response: http.ServerResponse) => boolean;

/**
 * The build's scripts, styles and fonts, from memory. A class of new browsers asks for ten of them
 * with each page, and streaming those from disk competes with rendering the pages.
 */
export function assetServer(folder: string): AssetServer {
  const assets = new Map<string, Asset>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const type = TYPES[path.extname(name)];
    const address = ASSETS_PATH + name.replaceAll(path.sep, "/");
    if (type) assets.set(address, { type, plain: readFileSync(path.join(folder, name)) });
  }

  return (request, response) => {
    const asset = assets.get(request.url ?? "");
    if (!asset || request.method !== "GET") return false;
    const zipped = !asset.type.startsWith("font/") && acceptsGzip(request);
    const body = zipped ? (asset.gzipped ??= gzipSync(asset.plain, { level: 9 })) : asset.plain;
    response.writeHead(200, {
      "content-type": asset.type,
      "content-length": body.length,
      // The name of each holds a hash of its contents.
      "cache-control": "public, max-age=31536000, immutable",
      vary: "Accept-Encoding",
      ...(zipped && { "content-encoding": "gzip" }),
    });
    response.end(body);
    return true;
  };
}

import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddress from "proxy-addr";
import { CLIENT_HEADER } from "@/server/accounts/client-address";
import type { Network } from "./environment";

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i;

/** One IPv6 client has a whole /64 to choose from, so that is what gets counted. */
function clientKey(forwarded: string): string {
  // Some proxies add the client's port, which changes with every connection.
  const address = forwarded.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3");
  if (!ipaddr.isValid(address)) return "unknown";
  const parsed = ipaddr.process(address);
  if (!("parts" in parsed)) return parsed.toString();
  return `${parsed.parts
    .slice(0, 4)
    .map((part) => part.toString(16))
    .join(":")}::/64`;
}

/** Replaces what the request claims about its origin with what can be believed. */
export function settleOrigin(
  request: IncomingMessage,
  { publicUrl, isTrustedProxy }: Network,
): void {
  const { headers, socket } = request;
  const viaProxy = isTrustedProxy(socket.remoteAddress ?? "", 0);
  const forwarded = (name: string): string | undefined =>
    viaProxy ? headers[`x-forwarded-${name}`]?.toString().split(",")[0]?.trim() : undefined;
  const host = publicUrl?.host ?? forwarded("host") ?? headers.host ?? "";
  const secure = publicUrl ? publicUrl.protocol === "https:" : forwarded("proto") === "https";

  headers[CLIENT_HEADER] = clientKey(proxyAddress(request, isTrustedProxy) ?? "");
  headers["x-forwarded-host"] = HOST.test(host) ? host : "localhost";
  headers["x-forwarded-proto"] = secure ? "https" : "http";
  delete headers["x-forwarded-for"];
  delete headers["x-forwarded-port"];
}

import { randomUUID } from "node:crypto";
import type http from "node:http";

/**
 * Nothing is loaded from or sent to another site, and only scripts that carry the nonce run.
 * `framers` are learning systems. A teacher's pick goes back to one of `receivers` as a form.
 */
function pagePolicy(nonce: string, framers: string[], receivers: string[]): string {
  // In development, React uses `eval` to show where on the server an error arose.
  const debugging = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${debugging}`,
    // Diagrams are positioned by `style` attributes, which cannot carry a nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    ["form-action 'self'", ...receivers].join(" "),
    `frame-ancestors ${framers.join(" ") || "'none'"}`,
  ].join("; ");
}

export function setSafetyHeaders(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  framers: string[] = [],
): void {
  response.setHeader("x-content-type-options", "nosniff");
  // A one-time link's address is its secret.
  response.setHeader("referrer-policy", "same-origin");
  const policy = request.url?.startsWith("/api/")
    ? "default-src 'none'; frame-ancestors 'none'"
    : pagePolicy(btoa(randomUUID()), framers, request.url?.startsWith("/lti/") ? framers : []);
  response.setHeader("content-security-policy", policy);
  // Next reads the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
  if (request.headers["x-forwarded-proto"] === "https") {
    response.setHeader("strict-transport-security", "max-age=31536000");
  }
}

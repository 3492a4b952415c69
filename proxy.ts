import { type NextRequest, NextResponse } from "next/server";
import { PATH_HEADER } from "@/server/accounts/return-path";
import { pagePolicy } from "@/server/operations/content-policy";

export function proxy(request: NextRequest): NextResponse {
  const policy = pagePolicy(btoa(crypto.randomUUID()));
  const headers = new Headers(request.headers);
  // Next reads the nonce for its own scripts from the request.
  headers.set("content-security-policy", policy);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("content-security-policy", policy);
  return response;
}

// Pages only. The API serves no scripts, and answers should not pay for the detour.
export const config = { matcher: "/((?!api/|_next/).*)" };

import type { IncomingMessage } from "node:http";
import { FRAME_COOKIE } from "../accounts/cookie-names";
import { db } from "../database/client";
import { LEARNING_PAGES } from "./learning-pages";
import { originsOf, safeOrigins } from "./platforms/addresses";
import { invitationState } from "./platforms/invitations";

type Request = Pick<IncomingMessage, "url" | "headers">;

/**
 * The origins that may frame a page, or null for none. A page for learning may be framed only in a
 * session that a launch began inside a frame.
 */
export function framersOf(request: Request): Promise<string[]> | null {
  const { url = "", headers } = request;
  const destination = headers["sec-fetch-dest"];
  const isLaunched = destination !== "document" && headers.cookie?.includes(`${FRAME_COOKIE}=`);
  if (destination === "empty" || !(url.startsWith("/lti/") || isLaunched)) return null;
  // Parsed, because dots in a path could lead to another page.
  const address = new URL(`http://namesake.invalid/${url.slice(1)}`);
  const [, first = ""] = address.pathname.split("/");
  const mayBeFramed = first === "lti" || (isLaunched && LEARNING_PAGES.includes(first));
  return mayBeFramed ? findFramers(address, headers.referer) : null;
}

async function findFramers({ pathname, searchParams }: URL, referrer?: string): Promise<string[]> {
  const token = /^\/lti\/link\/([\w-]+)$/.exec(pathname)?.[1];
  // A platform frames this page in order to register, and the administrator's link vouches for it.
  if (token && (await invitationState(token, new Date())))
    return safeOrigins([referrer, searchParams.get("openid_configuration")]);
  if (pathname === "/lti/account") return [];
  return [...new Set((await db().ltiPlatform.findMany()).flatMap(originsOf))];
}

import { cookies } from "next/headers";
import { ACROSS_SITES, writeLaunchedSession } from "../../accounts/cookies";
import { newSecret } from "../../accounts/random-secrets";
import { returnPath } from "../../accounts/return-path";
import { readBytes, storable } from "../../http/body";
import { log } from "../../operations/log";
import { siteOf } from "../tool";
import { enter } from "./enter";
import { authorizationAddress, loginFields, platformOfLogin } from "./login";
import { Refusal } from "./refusals";
import { readTicket } from "./tickets";
import { verifyLaunch } from "./verify";

const MAX_BYTES = 128 * 1024;
const STATE_COOKIE = { ...ACROSS_SITES, path: "/api/lti", maxAge: 600 };

/** One for each launch, since a course's page may begin several at once. */
const stateCookie = (state: string) => `namesake.launch-${state}`;

export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location, "cache-control": "no-store" } });
}

async function readForm(request: Request): Promise<URLSearchParams> {
  const given =
    request.method === "POST"
      ? new URLSearchParams((await readBytes(request, MAX_BYTES)).toString())
      : new URL(request.url).searchParams;
  return new URLSearchParams([...given].map(([name, value]) => [name, storable(value)]));
}

/** A person is waiting in a browser, so a refusal leads to a page. */
async function goOn(next: Promise<string>): Promise<Response> {
  try {
    return seeOther(await next);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    log.info({ reason: error.reason, id: error.id }, "launch refused");
    return seeOther(error.path);
  }
}

/**
 * It first comes back to itself, to see whether the browser keeps a cookie. That must be known
 * before the platform is asked, because Moodle answers each login once, and a new window needs it.
 */
async function afterLogin(request: Request): Promise<string> {
  const form = await readForm(request);
  const fields = loginFields(form);
  const platform = await platformOfLogin(fields);
  const state = form.get("namesake_state");
  if (state === null) {
    const fresh = newSecret();
    (await cookies()).set(stateCookie(fresh), platform.id, STATE_COOKIE);
    return `/api/lti/login?${fields}&namesake_state=${fresh}`;
  }
  if ((await cookies()).get(stateCookie(state))?.value !== platform.id)
    return `/lti/start?${fields}`;
  return authorizationAddress(platform, fields, state, siteOf(request.headers));
}

async function afterLaunch(request: Request): Promise<string> {
  const form = await readForm(request);
  if (form.has("error")) throw new Refusal("declined");
  const [idToken, state] = [form.get("id_token") ?? "", form.get("state") ?? ""];
  const begunFor = (await cookies()).get(stateCookie(state))?.value;
  const now = new Date();
  const site = siteOf(request.headers);
  const launch = await verifyLaunch({ idToken, state, begunFor, site }, now);
  (await cookies()).set(stateCookie(state), "", { ...STATE_COOKIE, maxAge: 0 });
  const { account, path } = await enter(launch, now);
  const framed = request.headers.get("sec-fetch-dest") !== "document";
  await writeLaunchedSession(account, { framed });
  log.info({ userId: account.id }, "signed in");
  return path;
}

async function afterTicket(request: Request): Promise<string> {
  const form = await readForm(request);
  const account = await readTicket(form.get("ticket") ?? "", "window");
  if (!account) throw new Refusal("signed-out");
  await writeLaunchedSession(account, { framed: false });
  return returnPath(form.get("next"));
}

export function handleNewWindow({ request }: { request: Request }): Promise<Response> {
  return goOn(afterTicket(request));
}

export function handleLogin({ request }: { request: Request }): Promise<Response> {
  return goOn(afterLogin(request));
}

export function handleLaunch({ request }: { request: Request }): Promise<Response> {
  return goOn(afterLaunch(request));
}

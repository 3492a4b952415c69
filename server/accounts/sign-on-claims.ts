import { storable } from "@/server/http/body";
import { loginProblem, normalLogin } from "./fields";
import { isGoogle, type SignOnRules } from "./sign-on-settings";

export type Claims = Record<string, unknown>;

export interface ClaimedAddress {
  email: string | null;
  verified: boolean;
  /** Why it is or is not verified, for the log. */
  reason: string;
}

export function textOf(claims: Claims, name: string): string {
  const value = claims[name];
  return typeof value === "string" ? storable(value) : "";
}

function addressIn(claims: Claims, name: string): string | null {
  const address = normalLogin(textOf(claims, name));
  return address.includes("@") && loginProblem(address) === null ? address : null;
}

/** Providers write a yes as a boolean, a word or a number. */
function flagIn(claims: Claims, name: string): boolean | undefined {
  const value = claims[name] ?? undefined;
  return value === undefined ? undefined : /^(true|1)$/i.test(String(value));
}

/** Entra's `xms_edov` says that the owner of the address's domain is the person's own tenant. */
const VOUCHING = ["email_verified", "xms_edov"];

/** Okta says whether an address is verified only in userinfo. Entra's userinfo never says. */
export function needsUserinfo(token: Claims): boolean {
  if (!token.email) return true;
  return !token.tid && VOUCHING.every((name) => flagIn(token, name) === undefined);
}

/** The signed token outranks userinfo, whose word on one address says nothing of another. */
export function withUserinfo(token: Claims, userinfo: Claims): Claims {
  const differs = token.email && addressIn(token, "email") !== addressIn(userinfo, "email");
  const added = Object.entries(userinfo).filter(([name]) => !(differs && VOUCHING.includes(name)));
  const signed = Object.entries(token).filter(([, value]) => value !== null && value !== "");
  return Object.fromEntries([...added, ...signed]);
}

/** For someone with no mailbox, Entra gives only the name they sign in with, which has the same form. */
export function claimedAddress(claims: Claims, rules: SignOnRules): ClaimedAddress {
  const mailbox = addressIn(claims, "email");
  const email = mailbox ?? addressIn(claims, "preferred_username") ?? addressIn(claims, "upn");
  const result = (verified: boolean, reason: string): ClaimedAddress => ({
    email,
    verified,
    reason,
  });
  if (email === null) return result(false, "the provider sent no address");

  for (const name of VOUCHING) {
    const flag = flagIn(claims, name);
    if (flag === false) return result(false, `${name} is false`);
    if (flag && mailbox) return result(true, `${name} is true`);
  }
  const silence = mailbox
    ? "the provider sent neither email_verified nor xms_edov"
    : "the provider sent only a username";
  if (!rules.trustsAddresses)
    return result(false, `${silence}, and NAMESAKE_OIDC_TRUST_EMAIL is not set`);
  const [tenant, home] = [textOf(claims, "tid"), textOf(claims, "idp")];
  if (tenant && home && !home.includes(tenant))
    return result(false, `${silence}, and this is a guest from outside the tenant`);
  return result(true, "NAMESAKE_OIDC_TRUST_EMAIL is set");
}

export const domainOf = (email: string | null): string | undefined => email?.split("@")[1];

/** Why the list of domains keeps this person out, or null if it does not. */
export function domainProblem(claims: Claims, rules: SignOnRules): string | null {
  if (rules.domains.length === 0) return null;
  const { email, verified, reason } = claimedAddress(claims, rules);
  if (!verified) return `NAMESAKE_OIDC_DOMAINS needs a verified address, but ${reason}`;
  if (!rules.domains.includes(domainOf(email) ?? ""))
    return "the domain is not in NAMESAKE_OIDC_DOMAINS";
  // Anyone who can read a mailbox can make a personal account with its address, and keep it later.
  if (isGoogle(textOf(claims, "iss")) && !claims.hd)
    return "this is a personal Google account, with no hd claim";
  return null;
}

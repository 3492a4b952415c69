import type { OAuthConfig } from "next-auth/providers/oauth";
import type { User } from "@/server/database/generated/client";
import { log } from "@/server/operations/log";
import { tidyName } from "./fields";
import { accountFor, type Identity, type SignOnRefusal } from "./sign-on";
import {
  claimedAddress,
  type Claims,
  domainOf,
  domainProblem,
  needsUserinfo,
  textOf,
  withUserinfo,
} from "./sign-on-claims";
import { readSignOnRules } from "./sign-on-settings";
import type { Viewer } from "./viewer";

export type Refusal = SignOnRefusal | "DomainNotAllowed";

/** What to call single sign-on on the page, or null if it is not set up. */
export function signOnName(): string | null {
  return process.env.NAMESAKE_OIDC_ISSUER ? process.env.NAMESAKE_OIDC_NAME || "your school" : null;
}

export function identityFrom(claims: Claims): Identity {
  const text = (claim: string): string => textOf(claims, claim);
  const { email, verified } = claimedAddress(claims, readSignOnRules(process.env));
  const names = [
    text("name"),
    `${text("given_name")} ${text("family_name")}`,
    text("preferred_username"),
    email ?? "",
  ];
  return {
    issuer: text("iss"),
    subject: text("sub"),
    name: names.map(tidyName).find(Boolean)?.slice(0, 200) ?? "Learner",
    email,
    emailVerified: verified,
  };
}

/** The account for what the provider has said. A refusal is logged with its cause, and no address. */
export async function signOn(claims: Claims, viewer: Viewer | null): Promise<User | Refusal> {
  const [rules, identity] = [readSignOnRules(process.env), identityFrom(claims)];
  const outside = domainProblem(claims, rules);
  const found = outside ? "DomainNotAllowed" : await accountFor(identity, viewer);
  if (typeof found !== "string") return found;
  const detail = found === "AddressUnverified" ? claimedAddress(claims, rules).reason : undefined;
  const { issuer, email } = identity;
  log.warn(
    { cause: found, detail: outside ?? detail, issuer, domain: domainOf(email) },
    "sign-on refused",
  );
  return found;
}

export function signOnProvider(): OAuthConfig<Claims> | null {
  const name = signOnName();
  if (name === null) return null;
  const {
    NAMESAKE_OIDC_ISSUER: issuer = "",
    NAMESAKE_OIDC_CLIENT_ID,
    NAMESAKE_OIDC_CLIENT_SECRET,
  } = process.env;
  // Without a prompt, the provider would let the next person at a shared computer in as the last.
  const { prompt } = readSignOnRules(process.env);
  return {
    id: "oidc",
    type: "oauth",
    name,
    wellKnown: `${issuer.replace(/\/+$/, "")}/.well-known/openid-configuration`,
    clientId: NAMESAKE_OIDC_CLIENT_ID,
    clientSecret: NAMESAKE_OIDC_CLIENT_SECRET,
    authorization: { params: { scope: "openid email profile", ...(prompt && { prompt }) } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    httpOptions: { timeout: 10_000 },
    userinfo: {
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        if (!needsUserinfo(claims) || !client.issuer.metadata.userinfo_endpoint) return claims;
        try {
          return withUserinfo(claims, await client.userinfo(tokenSet));
        } catch (err) {
          // With no address to look for, a listed learner would get a second account.
          if (identityFrom(claims).email === null) throw err;
          log.warn({ err }, "the provider's userinfo could not be read");
          return claims;
        }
      },
    },
    profile: (claims) => ({ id: String(claims.sub) }),
  };
}

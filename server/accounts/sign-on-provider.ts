import type { OAuthConfig } from "next-auth/providers/oauth";
import { storable } from "@/server/http/body";
import { loginProblem, normalLogin, tidyName } from "./fields";
import type { Identity } from "./sign-on";

type Claims = Record<string, unknown>;

/** What to call single sign-on on the page, or null if it is not set up. */
export function signOnName(): string | null {
  return process.env.NAMESAKE_OIDC_ISSUER ? process.env.NAMESAKE_OIDC_NAME || "your school" : null;
}

export function identityFrom(claims: Claims): Identity {
  const text = (claim: string): string =>
    typeof claims[claim] === "string" ? storable(claims[claim]) : "";
  const email = normalLogin(text("email"));
  const names = [
    text("name"),
    `${text("given_name")} ${text("family_name")}`,
    text("preferred_username"),
    email,
  ];
  // Some providers vouch for every address and never say so.
  const verified = claims.email_verified ?? process.env.NAMESAKE_OIDC_TRUST_EMAIL;
  return {
    issuer: text("iss"),
    subject: text("sub"),
    name: names.map(tidyName).find(Boolean)?.slice(0, 200) ?? "Learner",
    email: email.includes("@") && loginProblem(email) === null ? email : null,
    emailVerified: verified === true || verified === "true",
  };
}

export function signOnProvider(): OAuthConfig<Claims> | null {
  const name = signOnName();
  if (name === null) return null;
  const {
    NAMESAKE_OIDC_ISSUER: issuer = "",
    NAMESAKE_OIDC_CLIENT_ID,
    NAMESAKE_OIDC_CLIENT_SECRET,
  } = process.env;
  return {
    id: "oidc",
    type: "oauth",
    name,
    wellKnown: `${issuer.replace(/\/+$/, "")}/.well-known/openid-configuration`,
    clientId: NAMESAKE_OIDC_CLIENT_ID,
    clientSecret: NAMESAKE_OIDC_CLIENT_SECRET,
    authorization: { params: { scope: "openid email profile" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    httpOptions: { timeout: 10_000 },
    userinfo: {
      // A provider may keep the name and the address out of the ID token.
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        if (claims.email || !client.issuer.metadata.userinfo_endpoint) return claims;
        return { ...(await client.userinfo(tokenSet)), iss: claims.iss };
      },
    },
    profile: (claims) => ({ id: String(claims.sub) }),
  };
}

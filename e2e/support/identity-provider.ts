import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

export type Person = { sub: string; [claim: string]: unknown };

export interface IdentityProvider {
  /** The settings that point Namesake at it. */
  env: Record<string, string>;
  /** Whom it will say the next visitor is: in userinfo, and in the ID token. */
  become(userinfo: Person, token?: Omit<Person, "sub">): void;
  stop(): void;
}

/** A real OpenID provider on this machine, which asks its visitors nothing, and remembers them. */
export async function startIdentityProvider(...sites: string[]): Promise<IdentityProvider> {
  const server = http.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = { client_id: "namesake", client_secret: "the client's secret" };
  let person = { sub: "" };
  const people = new Map<string, { userinfo: Person; token: Person }>();
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: sites.map((site) => `${site}/api/auth/callback/oidc`) }],
    claims: {
      email: ["email", "email_verified", "xms_edov"],
      profile: ["name", "preferred_username", "tid"],
    },
    conformIdTokenClaims: false,
    features: { devInteractions: { enabled: false } },
    findAccount: (_, accountId) => ({
      accountId,
      claims: (use) =>
        people.get(accountId)?.[use === "id_token" ? "token" : "userinfo"] ?? { sub: accountId },
    }),
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  });
  const handle = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url?.startsWith("/interaction/")) return handle(request, response);
    const grant = new provider.Grant({ accountId: person.sub, clientId: client.client_id });
    grant.addOIDCScope("openid email profile");
    const result = { login: { accountId: person.sub }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  return {
    env: {
      NAMESAKE_OIDC_ISSUER: issuer,
      NAMESAKE_OIDC_CLIENT_ID: client.client_id,
      NAMESAKE_OIDC_CLIENT_SECRET: client.client_secret,
      NAMESAKE_OIDC_NAME: "Example School",
    },
    become(userinfo, token = {}) {
      person = userinfo;
      people.set(userinfo.sub, { userinfo, token: { ...token, sub: userinfo.sub } });
    },
    stop: () => server.close().closeAllConnections(),
  };
}

import NextAuth, { type AuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { NextRequest } from "next/server";
import { readBytes } from "@/server/http/body";
import { route } from "@/server/http/route";
import { log } from "@/server/operations/log";
import { clientAddress } from "./client-address";
import { SESSION_COOKIE } from "./cookie-names";
import {
  clearCookie,
  clearFrameCookie,
  cookieOptions,
  SESSION_SECONDS,
  type SessionClaim,
} from "./cookies";
import { authenticate } from "./credentials";
import { returnPath } from "./return-path";
import { cookieSecret } from "./secret";
import { welcome } from "./session";
import { signOn, signOnProvider } from "./sign-on-provider";
import { findViewer } from "./viewer";

const MAX_BYTES = 16 * 1024;

/** What one request's callbacks hand to each other. */
interface SignInState {
  account?: SessionClaim;
  failure?: unknown;
}

async function authOptions(request: Request, state: SignInState): Promise<AuthOptions> {
  const provider = signOnProvider();
  const password = Credentials({
    credentials: { login: {}, password: {} },
    async authorize(given) {
      try {
        const account = await authenticate(
          String(given?.login ?? ""),
          String(given?.password ?? ""),
          clientAddress(request),
        );
        state.account = account;
        return { id: account.id };
      } catch (error) {
        state.failure = error;
        return null;
      }
    },
  });
  return {
    secret: await cookieSecret(),
    providers: provider ? [password, provider] : [password],
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: { sessionToken: { name: SESSION_COOKIE, options: await cookieOptions() } },
    pages: { signIn: "/sign-in", signOut: "/account", error: "/sign-in" },
    logger: {
      error(code, detail) {
        const given: Record<string, unknown> = "error" in detail ? detail : { error: detail };
        log.warn({ code, err: given.error, detail: given.error_description }, "sign-in failed");
      },
      warn: (code) => log.debug({ code }, "next-auth warned"),
      debug: () => {},
    },
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type !== "oauth") return true;
        const viewer = await findViewer();
        const found = await signOn({ ...profile }, viewer);
        if (typeof found === "string")
          return `${viewer && viewer.role !== "GUEST" ? "/account" : "/sign-in"}?error=${found}`;
        state.account = found;
        return true;
      },
      async jwt({ token }) {
        if (!state.account) return token;
        await welcome(state.account.id);
        return { sub: state.account.id, sessionVersion: state.account.sessionVersion };
      },
      async session({ session }) {
        const viewer = await findViewer();
        return {
          expires: session.expires,
          user: viewer && viewer.role !== "GUEST" ? viewer : undefined,
        };
      },
      redirect: ({ url, baseUrl }) =>
        baseUrl + returnPath(url.startsWith(baseUrl) ? url.slice(baseUrl.length) : url),
    },
  };
}

/** next-auth, with the size limit and the form of refusal that every other route has. */
export const handleAuth = route({ access: "anyone" }, async ({ request }) => {
  const { url, method, headers } = request;
  const body = method === "POST" ? new Uint8Array(await readBytes(request, MAX_BYTES)) : undefined;
  const params = Promise.resolve({ nextauth: new URL(url).pathname.split("/").slice(3) });
  const state: SignInState = {};
  const response: Response = await NextAuth(
    new NextRequest(url, { method, headers, body }),
    { params },
    await authOptions(request, state),
  );
  if (state.failure) throw state.failure;
  // A sign-in page may have been left open while someone else signed in. Its sign-on must not be
  // taken for that person's wish to connect it to their account.
  if (new URLSearchParams(new TextDecoder().decode(body)).has("endSession"))
    await clearCookie("session");
  if (method === "POST" && url.endsWith("/signout")) await clearFrameCookie();
  return response;
});

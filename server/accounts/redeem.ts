import { z } from "zod";
import { db } from "@/server/database/client";
import type { Prisma, User } from "@/server/database/generated/client";
import { parseInput } from "@/server/http/body";
import { invalid } from "@/server/http/errors";
import { END_SESSIONS } from "./credentials";
import { loginField, passwordField } from "./fields";
import { deadLink, findLink, spendLink } from "./links";
import { hashPassword } from "./passwords";
import { havingLogin, loginTaken, prepareAccount, registration } from "./registration";
import { setRole } from "./roles";
import type { Viewer } from "./viewer";

type Change = (client: Prisma.TransactionClient) => Promise<User>;

const ROLES = { FIRST_ADMIN: "ADMIN", INVITE_TEACHER: "TEACHER" } as const;

async function preparePassword(user: User, input: unknown): Promise<Change> {
  // A simulated account holds no real data, so it needs no password.
  if (user.simulated) return async () => user;
  // A roster may name someone and give nothing to sign in with.
  const { login } =
    user.email || user.username
      ? { login: null }
      : parseInput(z.object({ login: loginField }), input);
  const passwordHash = await hashPassword(
    parseInput(z.object({ password: passwordField }), input).password,
  );
  return async (client) => {
    if (login && (await client.user.count({ where: havingLogin(login) })))
      throw loginTaken(login, "login");
    const chosen = login ? { [login.includes("@") ? "email" : "username"]: login } : {};
    return client.user.update({
      where: { id: user.id },
      data: { passwordHash, ...chosen, ...END_SESSIONS },
    });
  };
}

/** Spends a link on what it is for, and returns the account to sign in. */
export async function redeemLink(
  token: string,
  input: { useMyAccount?: boolean },
  viewer: Viewer | null,
): Promise<User> {
  const link = await findLink(token);
  if (link === null) throw deadLink();
  let change: Change;
  if (link.purpose === "SIGN_IN") {
    if (link.user === null) throw deadLink();
    change = await preparePassword(link.user, input);
  } else if (input.useMyAccount) {
    const role = ROLES[link.purpose];
    if (viewer === null || viewer.role === "GUEST")
      throw invalid("Sign in first, then open the link again.");
    if (viewer.role === role || viewer.role === "ADMIN")
      throw invalid("Your account can do this already.");
    change = (client) => setRole(client, viewer.id, role, viewer.id);
  } else {
    change = await prepareAccount(parseInput(registration, input), ROLES[link.purpose]);
  }
  return db().$transaction(async (client) => {
    await spendLink(client, link);
    return change(client);
  });
}

/** What the holder of a sign-in link is shown of its account. */
export function personOf(user: User): Viewer & { login: string | null; simulated: boolean } {
  const { id, role, name, simulated } = user;
  return { id, role, name, simulated, login: user.email ?? user.username };
}

import { RATES } from "@/server/limits";
import { db } from "@/server/database/client";
import type { Prisma, User } from "@/server/database/generated/client";
import { storable } from "@/server/http/body";
import { HttpError, invalid, notAllowed } from "@/server/http/errors";
import { log } from "@/server/operations/log";
import { normalLogin } from "./fields";
import { hashPassword, verifyPassword } from "./passwords";
import { havingLogin } from "./registration";
import { throttleGuess } from "./throttle";

async function findByPassword(login: string, password: string): Promise<User | null> {
  const candidates = await db().user.findMany({ where: havingLogin(login) });
  for (const user of candidates.length > 0 ? candidates : [null]) {
    if (await verifyPassword(user?.passwordHash, password)) return user;
  }
  return null;
}

export async function authenticate(
  typedLogin: string,
  password: string,
  address: string,
): Promise<User> {
  const login = normalLogin(storable(typedLogin));
  const user = await throttleGuess(
    [
      { key: `password:${address}:${login}`, ...RATES.wrongPassword.person },
      { key: `password-for:${login}`, ...RATES.wrongPassword.account },
      { key: `password-from:${address}`, ...RATES.wrongPassword.address },
    ],
    () => findByPassword(login, password),
  );
  if (user === null) {
    log.info({ address }, "sign-in refused");
    throw new HttpError(401, "The email address or username and the password do not match.");
  }
  if (user.disabled) throw notAllowed("This account is disabled. Ask the administrator.");
  return user;
}

/** So that a browser left signed in is not enough. An account of single sign-on has none to ask for. */
export async function confirmPassword(userId: string, password: string): Promise<User> {
  const user = await db().user.findUniqueOrThrow({ where: { id: userId } });
  if (user.passwordHash === null) return user;
  const confirmed = await throttleGuess(
    [{ key: `confirm:${userId}`, ...RATES.wrongPassword.person }],
    async () => ((await verifyPassword(user.passwordHash, password)) ? user : null),
  );
  if (confirmed === null) throw invalid("That is not your current password.", "currentPassword");
  return confirmed;
}

/** The change to a user that voids every session, sign-in link and token issued so far. */
export const END_SESSIONS = {
  sessionVersion: { increment: 1 },
  links: { deleteMany: {} },
  tokens: { deleteMany: {} },
} satisfies Prisma.UserUpdateInput;

export async function changePassword(
  userId: string,
  current: string,
  password: string,
): Promise<User> {
  const user = await confirmPassword(userId, current);
  if (!user.email && !user.username)
    throw invalid("Give the account an email address or a username first.");
  const passwordHash = await hashPassword(password);
  log.info({ userId }, "password changed");
  return db().user.update({ where: { id: userId }, data: { passwordHash, ...END_SESSIONS } });
}

export async function endSessions(userId: string): Promise<void> {
  await db().user.update({ where: { id: userId }, data: END_SESSIONS });
}

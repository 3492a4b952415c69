import { z } from "zod";
import { RATES } from "@/server/limits";
import { db } from "@/server/database/client";
import type { Prisma, Role, User } from "@/server/database/generated/client";
import { conflict, type HttpError, notAllowed } from "@/server/http/errors";
import { log } from "@/server/operations/log";
import { loginField, nameField, passwordField } from "./fields";
import { hashPassword } from "./passwords";
import { readSettings } from "./settings";
import { throttle } from "./throttle";

export const registration = z.object({
  name: nameField,
  login: loginField,
  password: passwordField,
});

type Registration = z.infer<typeof registration>;

/** A roster may give an email address as the username, so a login is sought in both columns. */
export function havingLogin(login: string): Prisma.UserWhereInput {
  return { OR: [{ email: login }, { username: login }] };
}

export function loginTaken(login: string, field: string): HttpError {
  const advice = "If it is yours, sign in, or ask your teacher for a sign-in link.";
  return conflict(
    `An account has that ${login.includes("@") ? "email address" : "username"}. ${advice}`,
    field,
  );
}

/** Hashes first, so that the caller's transaction does not hold a connection meanwhile. */
export async function prepareAccount(
  { name, login, password }: Registration,
  role: Role,
): Promise<(client: Prisma.TransactionClient) => Promise<User>> {
  const passwordHash = await hashPassword(password);
  const data = { role, name, passwordHash, [login.includes("@") ? "email" : "username"]: login };
  return async (client) => {
    const taken = await client.user.count({ where: havingLogin(login) });
    const [user] = taken
      ? []
      : await client.user.createManyAndReturn({ data, skipDuplicates: true });
    if (!user) throw loginTaken(login, "login");
    log.info({ userId: user.id, role }, "account created");
    return user;
  };
}

export async function signUp(details: Registration, address: string): Promise<User> {
  if (!(await readSettings()).signUpOpen)
    throw notAllowed("Sign-up is closed. Ask your teacher for a sign-in link.");
  await throttle({ key: `sign-up:${address}`, ...RATES.signUp.address });
  const create = await prepareAccount(details, "LEARNER");
  return create(db());
}

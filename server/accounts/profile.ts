import { z } from "zod";
import { db } from "@/server/database/client";
import type { User } from "@/server/database/generated/client";
import { invalid } from "@/server/http/errors";
import { loginProblem, nameField, normalLogin } from "./fields";
import { havingLogin, loginTaken } from "./registration";

const optionalLogin = z.string().transform((login) => normalLogin(login) || null);

export const profileChange = z.object({
  name: nameField,
  email: optionalLogin,
  username: optionalLogin,
});

export interface Profile extends Pick<
  User,
  "id" | "role" | "name" | "email" | "username" | "disabled" | "lastSeenAt" | "deletedAt"
> {
  hasPassword: boolean;
  hasSignOn: boolean;
  /** A learning system opens it. */
  hasPlatform: boolean;
}

/** How the issuer of an identity begins when it is a learning system. */
export const PLATFORM_ISSUER = "lti:";

export const WITH_IDENTITIES = { identities: { select: { issuer: true } } };

export function profileOf(user: User & { identities: { issuer: string }[] }): Profile {
  const { id, role, name, email, username, disabled, lastSeenAt, deletedAt } = user;
  const fromPlatform = user.identities.map(({ issuer }) => issuer.startsWith(PLATFORM_ISSUER));
  const ways = {
    hasPassword: user.passwordHash !== null,
    hasSignOn: fromPlatform.includes(false),
    hasPlatform: fromPlatform.includes(true),
  };
  return { id, role, name, email, username, disabled, lastSeenAt, deletedAt, ...ways };
}

export async function readProfile(id: string): Promise<Profile> {
  return profileOf(await db().user.findUniqueOrThrow({ where: { id }, include: WITH_IDENTITIES }));
}

export async function changeProfile(
  id: string,
  change: z.infer<typeof profileChange>,
): Promise<void> {
  const before = await readProfile(id);
  if (!change.email && !change.username && before.hasPassword) {
    throw invalid("Keep an email address or a username to sign in with.", "email");
  }
  for (const field of ["email", "username"] as const) {
    const login = change[field];
    // What a roster gave may not meet these rules, and can stay.
    if (login === null || login === before[field]) continue;
    if (login.includes("@") !== (field === "email")) {
      throw invalid(
        field === "email" ? "An email address has an @." : "A username has no @.",
        field,
      );
    }
    const problem = loginProblem(login);
    if (problem) throw invalid(problem, field);
    if (await db().user.count({ where: { ...havingLogin(login), NOT: { id } } }))
      throw loginTaken(login, field);
  }
  await db().user.update({ where: { id }, data: change });
}

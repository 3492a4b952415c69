import { z } from "zod";
import { db } from "@/server/database/client";
import type { Prisma } from "@/server/database/generated/client";
import { storable } from "@/server/http/body";
import { conflict, missing } from "@/server/http/errors";
import { log } from "@/server/operations/log";
import { containing } from "../database/like";
import { END_SESSIONS } from "./credentials";
import { normalLogin } from "./fields";
import { createOneTimeLink, withdrawLinks } from "./links";
import { type Profile, profileOf, WITH_IDENTITIES } from "./profile";
import { havingLogin } from "./registration";
import { recordAccess, refuseLastAdministrator, setRole } from "./roles";

const PAGE_SIZE = 50;
const ACCOUNT = { role: { not: "GUEST" } } as const;
const accountRole = z.enum(["LEARNER", "TEACHER", "ADMIN"]);

export const accountSearch = z.object({
  text: z.string().max(200).overwrite(storable).catch(""),
  role: accountRole.optional().catch(undefined),
  page: z.coerce.number().int().min(1).catch(1),
});

export const accountChange = z.object({ role: accountRole, disabled: z.boolean() }).partial();

export interface AccountPage {
  accounts: Profile[];
  total: number;
  page: number;
  pages: number;
}

export async function searchAccounts(search: z.infer<typeof accountSearch>): Promise<AccountPage> {
  const match = containing(search.text.trim());
  const where: Prisma.UserWhereInput = {
    role: search.role ?? ACCOUNT.role,
    OR: [{ name: match }, { email: match }, { username: match }],
  };
  const total = await db().user.count({ where });
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(search.page, pages);
  const users = await db().user.findMany({
    where,
    include: WITH_IDENTITIES,
    orderBy: [{ role: "desc" }, { name: "asc" }, { id: "asc" }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  return { accounts: users.map(profileOf), total, page, pages };
}

export async function requireProfile(id: string): Promise<Profile> {
  const user = await db().user.findFirst({
    where: { id: storable(id), ...ACCOUNT },
    include: WITH_IDENTITIES,
  });
  if (user === null) throw missing("account");
  return profileOf(user);
}

async function requireLiveProfile(id: string): Promise<Profile> {
  const profile = await requireProfile(id);
  if (profile.deletedAt) throw conflict("Its owner deleted this account. It can only be erased.");
  return profile;
}

export async function idOfLogin(login: string): Promise<string> {
  const user = await db().user.findFirst({ where: havingLogin(normalLogin(login)) });
  if (user === null) throw new Error(`No account has the email address or username "${login}".`);
  return user.id;
}

export async function changeAccount(
  id: string,
  { role, disabled }: z.infer<typeof accountChange>,
  actorId: string | null = null,
): Promise<void> {
  const before = await requireLiveProfile(id);
  await db().$transaction(async (client) => {
    if (role !== undefined && role !== before.role) await setRole(client, id, role, actorId);
    if (disabled === undefined || disabled === before.disabled) return;
    if (disabled) await refuseLastAdministrator(client, id);
    await client.user.update({ where: { id }, data: { disabled, ...END_SESSIONS } });
    await recordAccess(client, actorId, {
      userId: id,
      field: "disabled",
      before: !disabled,
      after: disabled,
    });
    log.info({ userId: id }, disabled ? "account disabled" : "account enabled");
  });
  if (role === "ADMIN") await withdrawLinks("FIRST_ADMIN");
}

export async function createSignInLink(id: string): Promise<string> {
  if ((await requireLiveProfile(id)).disabled)
    throw conflict("The account is disabled. Enable it first.");
  log.info({ userId: id }, "sign-in link made");
  return createOneTimeLink({ purpose: "SIGN_IN", userId: id });
}

export async function listStaff(): Promise<Profile[]> {
  const staff = await db().user.findMany({
    where: { role: { in: ["ADMIN", "TEACHER"] } },
    include: WITH_IDENTITIES,
    orderBy: [{ role: "desc" }, { name: "asc" }],
  });
  return staff.map(profileOf);
}

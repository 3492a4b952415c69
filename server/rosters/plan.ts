import { normalLogin } from "../accounts/fields";
import type { Prisma } from "../database/generated/client";
import type { RosterIdentifiers } from "./identifiers";
import { addressOf, matcher } from "./matching";
import type { RosterPerson } from "./reader/types";

export type RosterAction =
  | "create"
  | "invite"
  /** In the class already, and the roster adds to or changes their identifiers. */
  | "update"
  | "unchanged"
  /** They left or were removed, and an import does not undo that. */
  | "removed"
  | "teacher"
  /** An earlier row is the same person. */
  | "repeated";

export interface RosterStep {
  person: RosterPerson;
  action: RosterAction;
  userId: string | null;
  identifiers: RosterIdentifiers;
}

const ACCOUNT = { id: true, name: true, email: true, username: true } as const;

/** What an import would do about each person. It only reads. */
export async function planImport(
  client: Prisma.TransactionClient,
  classId: string,
  people: RosterPerson[],
): Promise<RosterStep[]> {
  const addresses = people.flatMap((person) => addressOf(person) ?? []);
  const usernames = people.flatMap(({ username }) => (username ? normalLogin(username) : []));
  const enrollments = await client.enrollment.findMany({
    where: { classId },
    include: { user: { select: ACCOUNT } },
  });
  const teachers = await client.classTeacher.findMany({ where: { classId } });
  const accounts = [
    ...(await client.user.findMany({ where: { email: { in: addresses } }, select: ACCOUNT })),
    ...(await client.user.findMany({ where: { username: { in: usernames } }, select: ACCOUNT })),
  ];
  const findMember = matcher(
    enrollments.map(({ user, status, identifiers }) => ({
      ...user,
      status,
      identifiers: identifiers as RosterIdentifiers,
    })),
  );
  const findAccount = matcher(accounts);
  const teaching = new Set(teachers.map((teacher) => teacher.userId));
  const enrolled = new Set(enrollments.map((enrollment) => enrollment.userId));
  const taken = new Set<string>();

  return people.map((person) => {
    const said = Object.entries(person).filter(([field]) => field !== "row");
    const member = findMember(person);
    // A name alone may find a member of this class, but never a stranger's account.
    const account = member ?? (person.email || person.username ? findAccount(person) : undefined);
    const before: Record<string, unknown> = { ...member?.identifiers };
    const step = (action: RosterAction): RosterStep => ({
      person,
      action,
      userId: account?.id ?? null,
      identifiers: { ...before, ...Object.fromEntries(said) },
    });
    const key = account?.id ?? addressOf(person);
    if (key && taken.has(key)) return step("repeated");
    if (key) taken.add(key);
    if (!account) return step("create");
    if (teaching.has(account.id)) return step("teacher");
    if (!member) return step(enrolled.has(account.id) ? "unchanged" : "invite");
    if (member.status === "REMOVED") return step("removed");
    return step(said.every(([field, value]) => before[field] === value) ? "unchanged" : "update");
  });
}

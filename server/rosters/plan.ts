import { normalLogin } from "../accounts/fields";
import { staffOf } from "../classes/access";
import { lookalikes } from "../classes/likeness";
import type { Prisma } from "../database/generated/client";
import type { ImportChoices } from "./choices";
import { rosterIdentifiers, type RosterIdentifiers } from "./identifiers";
import { ACCOUNT, addressOf, matcher, sameName, vouchedFor } from "./matching";
import type { RosterPerson } from "./reader/types";

export type RosterAction =
  | "create"
  | "invite"
  /** In the class already, and the roster changes their identifiers or their sections. */
  | "update"
  | "unchanged"
  /** They left or were removed, and an import does not undo that. */
  | "removed"
  | "teacher"
  /** An earlier row is the same person. */
  | "repeated"
  /** Only what its owner typed links an account to them. Nothing happens until the teacher says. */
  | "confirm";

/** An account that may be this person's. */
export interface Suggestion {
  /** "unverified" needs an answer. A "lookalike" gets an account of their own unless told otherwise. */
  kind: "unverified" | "lookalike";
  /** Null for an account outside the class, of which the teacher learns only `sameName`. */
  member: { name: string; login: string } | null;
  sameName: boolean;
  answer: "same" | "different" | null;
}

export interface RosterStep {
  person: RosterPerson;
  action: RosterAction;
  userId: string | null;
  before: RosterIdentifiers;
  identifiers: RosterIdentifiers;
  /**
   * A member moves only if the roster's cell for them has changed or they are in no section, so
   * importing a file again does not undo a teacher's own moves.
   */
  moves: boolean;
  suggestion?: Suggestion;
  /** The account that the teacher said is someone else's. */
  distinctFrom: string[];
}

async function loadKnown(
  client: Prisma.TransactionClient,
  classId: string,
  people: RosterPerson[],
) {
  const addresses = people.flatMap((person) => addressOf(person) ?? []);
  const usernames = people.flatMap(({ username }) => (username ? normalLogin(username) : []));
  const enrollments = await client.enrollment.findMany({
    where: { classId },
    include: { user: { select: ACCOUNT } },
  });
  const accounts = [
    ...(await client.user.findMany({ where: { email: { in: addresses } }, select: ACCOUNT })),
    ...(await client.user.findMany({ where: { username: { in: usernames } }, select: ACCOUNT })),
  ];
  const members = enrollments.map(({ user, status, joinedAt, identifiers, sectionIds }) => {
    const roster = identifiers as RosterIdentifiers;
    const own = joinedAt
      ? { name: user.name, logins: [user.email, user.username] }
      : { logins: [] };
    return { ...user, status, sectionIds, identifiers: roster, roster, own };
  });
  return { members, accounts, teaching: await staffOf(client, classId) };
}

/** What an import would do about each person. It only reads. */
export async function planImport(
  client: Prisma.TransactionClient,
  classId: string,
  people: RosterPerson[],
  { same = [], different = [] }: ImportChoices = {},
): Promise<RosterStep[]> {
  const { members, accounts, teaching } = await loadKnown(client, classId, people);
  const memberOf = new Map(members.map((member) => [member.id, member]));
  const finder = (trusted: boolean) => {
    const options = { byOwnName: !trusted };
    const findMember = matcher(trusted ? members.map(vouchedFor) : members, options);
    const findAccount = matcher(trusted ? accounts.map(vouchedFor) : accounts, options);
    // A name alone may find a member of this class, but never a stranger's account.
    return (person: RosterPerson) =>
      findMember(person) ?? (person.email || person.username ? findAccount(person) : undefined);
  };
  const [sure, findLikely] = [people.map(finder(true)), finder(false)];
  const spokenFor = new Set(sure.map((account) => account?.id));
  const findAlike = lookalikes(
    members.filter(({ id, status }) => status === "ACTIVE" && !spokenFor.has(id)),
  );
  const [confirmed, refused] = [new Set(same), new Set(different)];

  function suggest(person: RosterPerson, place: string) {
    const likely = findLikely(person);
    const unverified = likely && !spokenFor.has(likely.id) ? likely : undefined;
    const [alike] = findAlike({ own: { logins: [] }, roster: person }).keys();
    const account = unverified ?? alike;
    if (!account) return null;
    const { name, logins } = memberOf.get(account.id)?.own ?? {};
    const isConfirmed = confirmed.has(place) || (unverified && confirmed.has("all"));
    const suggestion: Suggestion = {
      kind: unverified ? "unverified" : "lookalike",
      member: name ? { name, login: logins?.find(Boolean) ?? "" } : null,
      sameName: sameName(account.name, person.name ?? ""),
      answer: refused.has(place) ? "different" : isConfirmed ? "same" : null,
    };
    return { account, suggestion };
  }

  const taken = new Set<string>();
  return people.map((person, index) => {
    const found = sure[index] ? null : suggest(person, String(index + 1));
    const isTeacher = found !== null && teaching.has(found.account.id);
    const suggestion = isTeacher ? undefined : found?.suggestion;
    const account =
      sure[index] ?? (isTeacher || suggestion?.answer === "same" ? found?.account : undefined);
    const member = account && memberOf.get(account.id);
    const said = Object.entries(person).filter(([field]) => field in rosterIdentifiers.shape);
    const before: Record<string, string | undefined> = { ...member?.identifiers };
    const moves =
      person.section !== undefined &&
      (person.section !== before.section || member?.sectionIds.length === 0);
    const step = (action: RosterAction): RosterStep => ({
      person,
      action,
      before,
      moves,
      suggestion,
      userId: account?.id ?? null,
      identifiers: { ...before, ...Object.fromEntries(said) },
      distinctFrom: found && suggestion?.answer === "different" ? [found.account.id] : [],
    });
    if (suggestion?.kind === "unverified" && !suggestion.answer) return step("confirm");
    const key = account?.id ?? addressOf(person);
    if (key && taken.has(key)) return step("repeated");
    if (key) taken.add(key);
    if (!account) return step("create");
    if (teaching.has(account.id)) return step("teacher");
    if (!member) return step("invite");
    if (member.status === "REMOVED") return step("removed");
    const isSame = said.every(([field, value]) => before[field] === value);
    return step(isSame && !moves ? "unchanged" : "update");
  });
}

import { normalLogin } from "../accounts/fields";
import type { RosterIdentifiers } from "./identifiers";
import { isAddress } from "./reader/cells";
import { foldText } from "./reader/heading-role";

export interface Known {
  id: string;
  name: string;
  email: string | null;
  username: string | null;
  /** What an earlier roster of this class said. */
  identifiers?: RosterIdentifiers;
}

/** Canvas has no email column, but many schools' logins are addresses. */
export function addressOf({ email, username }: RosterIdentifiers): string | null {
  const address = email ?? (username && isAddress(username) ? username : null);
  return address && normalLogin(address);
}

export const sameName = (a: string, b: string): boolean => foldText(a) === foldText(b);

/** Keys that are enough by themselves, then keys that count only when the names agree. */
function keysOf(person: RosterIdentifiers): { sure: string[]; likely: string[] } {
  const keys = (values: Record<string, string | null | undefined>) =>
    Object.entries(values).flatMap(([kind, value]) =>
      value ? `${kind} ${normalLogin(value)}` : [],
    );
  const { username, studentId, lmsId, name } = person;
  const address = addressOf(person);
  const likely = keys({ studentId, mailbox: address?.split("@")[0] ?? username });
  const sure = keys({ address, username, lmsId });
  return { sure, likely: sure.length + likely.length > 0 ? likely : keys({ name }) };
}

/**
 * Finds a roster's person among those already known. An address or an earlier roster's username is
 * enough. A student id may be a mere row number, and anyone may have picked a username, so those need
 * the name as well; two different addresses with nothing else in common are two people.
 */
export function matcher<T extends Known>(
  known: T[],
  { byOwnName = true } = {},
): (person: RosterIdentifiers) => T | undefined {
  const sure = new Map<string, T>();
  const likely = new Map<string, T[]>();
  for (const one of known) {
    const roster = keysOf(one.identifiers ?? {});
    for (const key of roster.sure) sure.set(key, one);
    const chosen = [one.username, one.email?.split("@")[0]].flatMap((own) =>
      own ? `mailbox ${own}` : [],
    );
    const name = one.identifiers?.name ?? (byOwnName ? one.name : null);
    for (const key of new Set([
      ...roster.likely,
      ...chosen,
      ...(name ? [`name ${normalLogin(name)}`] : []),
    ])) {
      if (!likely.get(key)?.push(one)) likely.set(key, [one]);
    }
  }
  for (const one of known) if (one.email) sure.set(`address ${one.email}`, one);

  return (person) => {
    const keys = keysOf(person);
    const agrees = (key: string, { name, email, identifiers }: T) => {
      const hasAddress = email ?? addressOf(identifiers ?? {});
      if (!key.startsWith("studentId") && hasAddress && addressOf(person)) return false;
      if (!person.name) return key.startsWith("studentId");
      return sameName(person.name, identifiers?.name ?? name);
    };
    return (
      keys.sure.map((key) => sure.get(key)).find(Boolean) ??
      keys.likely.map((key) => likely.get(key)?.find((one) => agrees(key, one))).find(Boolean)
    );
  };
}

export interface Account extends Omit<Known, "identifiers"> {
  verifiedEmail: string | null;
  /** Of the classes that it has joined. */
  enrollments: { identifiers: unknown }[];
}

/** Selects an `Account`. */
export const ACCOUNT = {
  id: true,
  name: true,
  email: true,
  username: true,
  verifiedEmail: true,
  enrollments: { where: { joinedAt: { not: null } }, select: { identifiers: true } },
} as const;

/** Anyone can type any login into a profile. This keeps those that a roster or sign-on vouched for. */
export function vouchedFor<T extends Account>(account: T): T {
  const said = account.enrollments.flatMap(({ identifiers }) => {
    const { email, username } = identifiers as RosterIdentifiers;
    return [email, username].flatMap((login) => (login ? normalLogin(login) : []));
  });
  const keep = (login: string | null) =>
    login && (login === account.verifiedEmail || said.includes(login)) ? login : null;
  return { ...account, email: keep(account.email), username: keep(account.username) };
}

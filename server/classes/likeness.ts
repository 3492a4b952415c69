import { normalLogin } from "../accounts/fields";
import type { RosterIdentifiers } from "../rosters/identifiers";

/** All that a class knows of one of its learners. */
export interface Traits {
  /** What they call themselves, and the addresses and usernames that they signed in with. */
  own: { name?: string; logins: (string | null | undefined)[] };
  roster: RosterIdentifiers;
}

export type Likeness = "address" | "student id" | "login" | "name";

/** The strongest first. */
const LIKENESSES: Likeness[] = ["address", "student id", "login", "name"];

/** Ignores letter case, accents, the order of words, and middle names. */
function nameKeys(name: string): string[] {
  const [family = "", given = ""] = name.split(",");
  const words = `${given} ${family}`
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  if (words.length === 0) return [];
  const ends = words.length > 2 ? [words[0], words.at(-1)] : words;
  return [words.toSorted().join(" "), ends.toSorted().join(" "), words.join("")];
}

function keysOf({ own, roster }: Traits): Set<string> {
  const logins = [...own.logins, roster.email, roster.username].flatMap((login) =>
    login ? normalLogin(login) : [],
  );
  const studentId = roster.studentId && normalLogin(roster.studentId);
  return new Set([
    ...logins.filter((login) => login.includes("@")).map((login) => `address:${login}`),
    ...(studentId ? [`student id:${studentId}`, `login:${studentId}`] : []),
    ...logins.map((login) => `login:${login.replace(/[+@].*/, "")}`),
    ...[own.name, roster.name].flatMap((name) => nameKeys(name ?? "").map((key) => `name:${key}`)),
  ]);
}

/** The rosters themselves say that these are two people. */
function areToldApart(a: RosterIdentifiers, b: RosterIdentifiers): boolean {
  return (["email", "username", "studentId", "lmsId"] as const).some((field) => {
    const [one, other] = [a[field], b[field]];
    return one && other && normalLogin(one) !== normalLogin(other);
  });
}

/** A key that this many share, such as a name that a script gave them all, tells nothing. */
const TOO_COMMON = 8;

/** Finds those of `people` who may be the same person as someone, each with the strongest reason. */
export function lookalikes<T extends Traits>(
  people: readonly T[],
): (someone: Traits) => Map<T, Likeness> {
  const holders = new Map<string, T[]>();
  for (const person of people) {
    for (const key of keysOf(person))
      if (!holders.get(key)?.push(person)) holders.set(key, [person]);
  }
  return (someone) => {
    const found = new Map<T, Likeness>();
    const keys = [...keysOf(someone)];
    for (const likeness of LIKENESSES) {
      for (const key of keys.filter((each) => each.startsWith(`${likeness}:`))) {
        const others = holders.get(key) ?? [];
        for (const other of others.length < TOO_COMMON ? others : []) {
          if (other === someone || found.has(other)) continue;
          if (likeness === "address" || !areToldApart(someone.roster, other.roster))
            found.set(other, likeness);
        }
      }
    }
    return found;
  };
}

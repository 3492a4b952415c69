import { loginProblem, normalLogin } from "../accounts/fields";
import type { Prisma } from "../database/generated/client";
import type { RosterIdentifiers } from "./identifiers";
import { addressOf } from "./matching";

interface NewAccount {
  name: string;
  email: string | null;
  verifiedEmail: string | null;
  username: string | null;
}

const isUsername = (text: string): boolean => !text.includes("@") && loginProblem(text) === null;

/** The roster's username. Someone with no address needs one to sign in with, so it may be made up. */
function wantedUsername(person: RosterIdentifiers, email: string | null): string | null {
  const given = normalLogin(person.username ?? "");
  if (isUsername(given)) return given;
  if (email) return null;
  const fromName = (person.name ?? "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z\d ]/g, "")
    .trim()
    .replace(/ +/g, ".")
    .slice(0, 24);
  return [fromName, normalLogin(person.studentId ?? "")].find(isUsername) ?? "learner";
}

export async function describeAccounts(
  client: Prisma.TransactionClient,
  people: RosterIdentifiers[],
): Promise<NewAccount[]> {
  const users = await client.user.findMany({
    where: { role: { not: "GUEST" } },
    select: { username: true, email: true },
  });
  const taken = new Set(users.flatMap((user) => [user.username, user.email]));
  const lastNumber = new Map<string, number>();
  function claim(wanted: string): string {
    let username = wanted;
    while (taken.has(username)) {
      lastNumber.set(wanted, (lastNumber.get(wanted) ?? 1) + 1);
      username = `${wanted.slice(0, 24)}-${lastNumber.get(wanted)}`;
    }
    taken.add(username);
    return username;
  }
  return people.map((person) => {
    const address = addressOf(person);
    // Someone else may have typed it into their profile.
    const email = taken.has(address) ? null : address;
    const wanted = wantedUsername(person, email);
    const username = wanted === null || (email && taken.has(wanted)) ? null : claim(wanted);
    const name =
      person.name ?? address?.split("@")[0] ?? person.username ?? person.studentId ?? "Learner";
    return { name, email, verifiedEmail: email, username };
  });
}

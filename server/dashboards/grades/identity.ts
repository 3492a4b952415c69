import type { RosterIdentifiers } from "../../rosters/identifiers";
import type { ClassLearner } from "../learners";

export interface Identity extends RosterIdentifiers {
  name: string;
  givenName: string;
  familyName: string;
}

type Known = Pick<ClassLearner, "name" | "identifiers" | "email" | "username">;

/** A guess, for those whose roster did not split the name. No gradebook matches on it. */
function splitName(name: string): { givenName: string; familyName: string } {
  const words = name.trim().split(/\s+/);
  return { givenName: words.slice(0, -1).join(" "), familyName: words.at(-1) ?? "" };
}

/**
 * The roster's identifiers, and the account's where the roster has none. Learners choose their own
 * usernames, so one that the roster gives to someone else is left out: it would take their grade.
 */
export function identitiesOf<L extends Known>(learners: readonly L[]): (L & { is: Identity })[] {
  const claimed = new Set(
    learners.flatMap(({ identifiers: { email, username } }) =>
      [email, username].flatMap((identifier) => identifier?.toLowerCase() ?? []),
    ),
  );
  const unclaimed = (own: string | null) => (own && !claimed.has(own) ? own : undefined);
  return learners.map((learner) => {
    const { identifiers } = learner;
    const name = identifiers.name ?? learner.name;
    const { givenName = "", familyName = "" } =
      identifiers.givenName || identifiers.familyName ? identifiers : splitName(name);
    const email = identifiers.email ?? unclaimed(learner.email);
    const username = identifiers.username ?? unclaimed(learner.username);
    return { ...learner, is: { ...identifiers, name, givenName, familyName, email, username } };
  });
}

import { TOPIC_IDS } from "@/exercises/course/curriculum";
import type { BankEntry } from "../bank/course";

const SIZE = 10;
/** Ten exercises over more misconceptions than this would touch each only once. */
const FOCUS = 3;

type Candidate = Pick<BankEntry, "id" | "topic" | "level" | "profile">;

const placeOf = ({ topic }: Candidate): number => TOPIC_IDS.findIndex((id) => id === topic);

/**
 * In order of weight: no further into the course than the class has been assigned, new to the class,
 * with a wrong answer that points to this belief alone, narrow.
 */
function rankedFor(misconception: string, bank: Candidate[], assigned: Set<string>): Candidate[] {
  const rivals = ({ profile }: Candidate) =>
    profile?.groups.find((group) => group.some((id) => id === misconception))?.length ?? 0;
  const breadth = ({ profile }: Candidate) => profile?.detects.length ?? 0;
  const reached = Math.max(...bank.filter(({ id }) => assigned.has(id)).map(placeOf));
  const isAhead = (entry: Candidate) => placeOf(entry) > reached;
  return bank
    .filter((entry) => rivals(entry) > 0)
    .sort(
      (a, b) =>
        Number(isAhead(a)) - Number(isAhead(b)) ||
        Number(assigned.has(a.id)) - Number(assigned.has(b.id)) ||
        rivals(a) - rivals(b) ||
        breadth(a) - breadth(b) ||
        a.level - b.level,
    );
}

/**
 * Ten exercises, easiest first. The worst three misconceptions take turns, and the others get what
 * those cannot fill.
 */
export function chooseReteach(
  worstFirst: string[],
  bank: Candidate[],
  assigned: Set<string>,
): string[] {
  const chosen = new Set<Candidate>();
  for (const misconceptions of [worstFirst.slice(0, FOCUS), worstFirst.slice(FOCUS)]) {
    const queues = misconceptions.map((id) => rankedFor(id, bank, assigned));
    for (let round = 0; round < SIZE; round++) {
      for (const queue of queues) {
        const next = queue.find((entry) => !chosen.has(entry));
        if (next && chosen.size < SIZE) chosen.add(next);
      }
    }
  }
  return [...chosen].sort((a, b) => a.level - b.level).map(({ id }) => id);
}

import type { BankEntry } from "../bank/course";

const SIZE = 10;
/** Ten exercises over more misconceptions than this would touch each only once. */
const FOCUS = 3;

type Candidate = Pick<BankEntry, "id" | "level" | "profile">;

/**
 * The topics of the assignments that have opened, and those that half of the active learners have
 * answered in. A few who run ahead add none, unless the class has nothing else in common.
 */
export function topicsReached(opened: string[], answeredByEach: string[][]): Set<string> {
  const active = answeredByEach.filter((some) => some.length > 0).map((some) => new Set(some));
  const met = new Set(active.flatMap((topics) => [...topics]));
  const common = [...met].filter(
    (topic) => 2 * active.filter((topics) => topics.has(topic)).length >= active.length,
  );
  const reached = new Set([...opened, ...common]);
  return reached.size > 0 ? reached : met;
}

/** In order of weight: new to the class, with a wrong answer that points to this belief alone, narrow. */
function rankedFor(misconception: string, bank: Candidate[], assigned: Set<string>): Candidate[] {
  const rivals = ({ profile }: Candidate) =>
    profile?.groups.find((group) => group.some((id) => id === misconception))?.length ?? 0;
  const breadth = ({ profile }: Candidate) => profile?.detects.length ?? 0;
  return bank
    .filter((entry) => rivals(entry) > 0)
    .sort(
      (a, b) =>
        Number(assigned.has(a.id)) - Number(assigned.has(b.id)) ||
        rivals(a) - rivals(b) ||
        breadth(a) - breadth(b) ||
        a.level - b.level,
    );
}

/**
 * Up to ten exercises, easiest first. The worst three misconceptions take turns, and the others get what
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

import type { Viewer } from "../accounts/viewer";
import { requireVersion } from "../bank/versions";
import type { Attempt } from "../database/generated/client";
import { ownStandings, ownWork } from "../standing/own-work";
import type { Disclosure, ItemStanding } from "../standing/standing";
import { practiceDisclosure } from "./blocking-item";

type Made = Pick<Attempt, "assignmentItemId" | "versionId" | "variant" | "withheld">;

interface Disclosures {
  shownOf: (attempt: Made) => Disclosure;
  /** The items whose score the learner may not know yet. */
  withheldItems: Set<string>;
}

/** How much a learner may see of all their work at once, for their download. */
export async function disclosures(
  learner: Viewer,
  attempts: readonly Made[],
  now: Date,
): Promise<Disclosures> {
  const own = { some: { userId: learner.id } };
  const touched = { OR: [{ attempts: own }, { overrides: own }] };
  const standings = new Map<string, ItemStanding>();
  for (const work of await ownWork(learner.id, { items: { some: touched } }, touched)) {
    for (const { item, standing } of await ownStandings(work, now))
      standings.set(item.id, standing);
  }
  const practice = new Map<string, Disclosure>();
  for (const { assignmentItemId, versionId } of attempts) {
    if (assignmentItemId !== null || practice.has(versionId)) continue;
    practice.set(
      versionId,
      await practiceDisclosure(learner, await requireVersion(versionId), now),
    );
  }
  return {
    shownOf: (attempt) =>
      (attempt.assignmentItemId === null
        ? practice.get(attempt.versionId)
        : standings.get(attempt.assignmentItemId)?.disclosure(attempt)) ?? "nothing",
    withheldItems: new Set([...standings].flatMap(([id, { withheld }]) => (withheld ? id : []))),
  };
}

import { listSections, type Placements } from "../classes/sections";
import type { Prisma } from "../database/generated/client";
import type { RosterStep } from "./plan";
import { sectionsIn } from "./section-cells";

interface SectionPlan {
  namesOf: (step: RosterStep) => string[];
  /** Those in the class already who are to move. */
  moved: Placements;
}

/** Which sections the roster puts each person in. It only reads. */
export async function planSections(
  tx: Prisma.TransactionClient,
  classId: string,
  steps: readonly RosterStep[],
): Promise<SectionPlan> {
  const cells = new Set(steps.flatMap(({ person }) => person.section ?? []));
  const existing = (await listSections(tx, classId)).map(({ name }) => name);
  const listed = steps.flatMap(({ person }) => person.sections ?? []);
  const known = new Set([...cells, ...listed, ...existing].map((name) => name.toLowerCase()));
  const split = new Map([...cells].map((cell) => [cell, sectionsIn(cell, known)]));
  const namesOf = ({ person }: RosterStep) => split.get(person.section ?? "") ?? [];
  const moving = steps.flatMap((step) =>
    step.action === "update" && step.moves && step.userId
      ? [[step.userId, namesOf(step)] as const]
      : [],
  );
  return { namesOf, moved: new Map(moving) };
}

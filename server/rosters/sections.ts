import { ensureSections, listSections, type Placements } from "../classes/sections";
import type { Prisma } from "../database/generated/client";
import type { RosterStep } from "./plan";
import { sectionsIn } from "./section-cells";

interface SectionPlan {
  /** For someone who is new to the class. */
  idsFor: (step: RosterStep) => string[];
  /** Those in the class already who are to move. */
  moved: Placements;
}

/** Makes the sections of those who are new, and says who is to move. */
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

  const entering = steps.filter(({ action }) => action === "create" || action === "invite");
  const { idsOf } = await ensureSections(tx, classId, entering.flatMap(namesOf));
  const moving = steps.flatMap((step) =>
    step.action === "update" && step.moves && step.userId
      ? [[step.userId, namesOf(step)] as const]
      : [],
  );
  return { idsFor: (step) => idsOf(namesOf(step)), moved: new Map(moving) };
}

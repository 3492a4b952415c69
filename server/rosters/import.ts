import type { Viewer } from "../accounts/viewer";
import { requireRunningClass } from "../classes/access";
import { placeInSections, writePlacements } from "../classes/sections";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { conflict, invalid } from "../http/errors";
import type { ImportChoices } from "./choices";
import { planImport, type RosterAction, type Suggestion } from "./plan";
import { readRoster } from "./reader/read";
import type { RosterPerson, RosterReading } from "./reader/types";
import { planSections } from "./sections";
import { type RosterOutcome, storeSteps } from "./store";

export interface RosterPreview extends RosterReading {
  people: (RosterPerson & { action: RosterAction; suggestion?: Suggestion })[];
  /** What the moves between sections would do to grades. Absent if nobody moves. */
  effects?: Effects;
}

async function plan(
  client: Prisma.TransactionClient,
  classId: string,
  people: RosterPerson[],
  choices: ImportChoices,
) {
  const steps = await planImport(client, classId, people, choices);
  return { steps, ...(await planSections(client, classId, steps)) };
}

export async function previewRoster(
  viewer: Viewer,
  classId: string,
  bytes: Uint8Array,
  choices: ImportChoices = {},
  now = new Date(),
): Promise<RosterPreview> {
  await requireRunningClass(viewer, classId);
  const reading = readRoster(bytes, choices);
  const { steps, moved } = await plan(db(), classId, reading.people, choices);
  const act = { classId, actorId: viewer.id, at: now, preview: true };
  return {
    ...reading,
    ...(moved.size > 0 && { effects: await placeInSections(act, moved) }),
    people: steps.map(({ person, action, suggestion }) => ({ ...person, action, suggestion })),
  };
}

/** Everyone is added or nobody is. It never removes anyone, and never changes an account that exists. */
export async function importRoster(
  viewer: Viewer,
  classId: string,
  bytes: Uint8Array,
  choices: ImportChoices = {},
  now = new Date(),
): Promise<RosterOutcome> {
  await requireRunningClass(viewer, classId);
  const { people, problems } = readRoster(bytes, choices);
  if (people.length === 0) throw invalid(problems[0]?.message ?? "The roster lists nobody.");

  const act = { classId, actorId: viewer.id, at: now };
  // A section has its own deadlines, so a move can change grades. Only those who move are compared,
  // because working out a whole class's standings takes seconds.
  const expected = (await plan(db(), classId, people, choices)).moved;
  let outcome!: RosterOutcome;
  await changeGrades(
    { ...act, action: "roster.import", userIds: [...expected.keys()] },
    async (tx) => {
      // Imports take turns, so that two of them cannot both make one person's account.
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('roster import'))`;
      const { steps, namesOf, moved } = await plan(tx, classId, people, choices);
      if ([...moved.keys()].some((id) => !expected.has(id)))
        throw conflict("The class changed during the import, so nothing was stored. Import again.");
      const stored = await storeSteps(tx, act, steps, namesOf);
      outcome = stored.outcome;
      return [...stored.changes, ...(await writePlacements(tx, classId, moved))];
    },
  );
  return outcome;
}

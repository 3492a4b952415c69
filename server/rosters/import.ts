import { randomUUID } from "node:crypto";
import type { Viewer } from "../accounts/viewer";
import { requireRunningClass } from "../classes/access";
import { enrollmentChange } from "../classes/enrollment";
import { ensureSections, placeInSections, writePlacements } from "../classes/sections";
import { db } from "../database/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { invalid } from "../http/errors";
import type { ImportChoices } from "./choices";
import { describeIdentifiers } from "./identifiers";
import { describeAccounts } from "./new-accounts";
import { planImport, type RosterAction, type RosterStep, type Suggestion } from "./plan";
import { readRoster } from "./reader/read";
import type { RosterPerson, RosterReading } from "./reader/types";
import { planSections } from "./sections";
import { linksFor, type SignInLink } from "./sign-in-links";

export interface RosterPreview extends RosterReading {
  people: (RosterPerson & { action: RosterAction; suggestion?: Suggestion })[];
  /** What the moves between sections would do to grades. Absent if nobody moves. */
  effects?: Effects;
}

export interface RosterOutcome {
  created: number;
  invited: number;
  updated: number;
  /** People left out until the teacher says whose an account is. Absent if there are none. */
  unconfirmed?: number;
  /** For the new accounts. They cannot be shown again, only replaced. */
  links: SignInLink[];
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
  const steps = await planImport(db(), classId, reading.people, choices);
  const { moved } = await planSections(db(), classId, steps);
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

  const outcome: RosterOutcome = { created: 0, invited: 0, updated: 0, links: [] };
  // A section has its own deadlines, so moving a learner can change their grades.
  await changeGrades(
    { actorId: viewer.id, action: "roster.import", classId, at: now },
    async (tx) => {
      // Imports take turns, so that two of them cannot both make one person's account.
      await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('roster import'))`;
      const steps = await planImport(tx, classId, people, choices);
      const those = (action: RosterAction) => steps.filter((step) => step.action === action);
      const [created, invited, updated] = [those("create"), those("invite"), those("update")];
      const row = ({ userId, identifiers }: RosterStep) => ({
        classId,
        userId: userId ?? "",
        identifiers: { ...identifiers },
      });

      const { namesOf, moved } = await planSections(tx, classId, steps);
      const { idsOf } = await ensureSections(
        tx,
        classId,
        [...created, ...invited].flatMap(namesOf),
      );
      const idsFor = (step: RosterStep) => idsOf(namesOf(step));

      const described = await describeAccounts(
        tx,
        created.map((step) => step.identifiers),
      );
      const accounts = described.map((account) => ({ ...account, id: randomUUID() }));
      await tx.user.createMany({
        data: accounts.map((account) => ({
          ...account,
          role: "LEARNER" as const,
          createdById: viewer.id,
        })),
      });
      await tx.enrollment.createMany({
        data: [
          ...created.map((step, index) => ({
            ...row({ ...step, userId: accounts[index]?.id ?? null }),
            distinctFrom: step.distinctFrom,
            sectionIds: idsFor(step),
            status: "ACTIVE" as const,
            joinedAt: now,
          })),
          ...invited.map((step) => ({
            ...row(step),
            sectionIds: idsFor(step),
            status: "INVITED" as const,
          })),
        ],
        skipDuplicates: true,
      });
      await tx.$executeRaw`
      UPDATE "Enrollment" e SET identifiers = said.identifiers
      FROM jsonb_to_recordset(${JSON.stringify(updated.map(row))}::jsonb) AS said("userId" text, identifiers jsonb)
      WHERE e."classId" = ${classId} AND e."userId" = said."userId"`;
      const unconfirmed = those("confirm").length;
      Object.assign(outcome, {
        ...(unconfirmed > 0 && { unconfirmed }),
        created: created.length,
        invited: invited.length,
        updated: updated.length,
        links: await linksFor(accounts, tx),
      });
      const place = (status: "ACTIVE" | "INVITED") => ({ status, barred: false, joinedAt: null });
      return [
        ...accounts.map(({ id }) => enrollmentChange(id, null, place("ACTIVE"))),
        ...invited.map((step) => enrollmentChange(row(step).userId, null, place("INVITED"))),
        ...updated.map((step) => ({
          userId: row(step).userId,
          field: "identifiers" as const,
          before: describeIdentifiers(step.before),
          after: describeIdentifiers(step.identifiers),
        })),
        ...(await writePlacements(tx, classId, moved)),
      ];
    },
  );
  return outcome;
}

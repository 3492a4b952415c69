import { randomUUID } from "node:crypto";
import { enrollmentChange } from "../classes/enrollment";
import { ensureSections } from "../classes/sections";
import type { Prisma } from "../database/generated/client";
import type { Change } from "../history/record";
import { describeIdentifiers } from "./identifiers";
import { describeAccounts } from "./new-accounts";
import type { RosterAction, RosterStep } from "./plan";
import { linksFor, type SignInLink } from "./sign-in-links";

export interface RosterOutcome {
  created: number;
  invited: number;
  updated: number;
  /** People left out until the teacher says whose an account is. Absent if there are none. */
  unconfirmed?: number;
  /** For the new accounts. They cannot be shown again, only replaced. */
  links: SignInLink[];
}

/** Makes the accounts and enrollments that `steps` call for. `namesOf` gives a person's sections. */
export async function storeSteps(
  tx: Prisma.TransactionClient,
  { classId, actorId, at }: { classId: string; actorId: string; at: Date },
  steps: RosterStep[],
  namesOf: (step: RosterStep) => string[],
): Promise<{ outcome: RosterOutcome; changes: Change[] }> {
  const those = (action: RosterAction) => steps.filter((step) => step.action === action);
  const [created, invited, updated] = [those("create"), those("invite"), those("update")];
  const row = ({ userId, identifiers }: RosterStep) => ({
    classId,
    userId: userId ?? "",
    identifiers: { ...identifiers },
  });

  const { idsOf } = await ensureSections(tx, classId, [...created, ...invited].flatMap(namesOf));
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
      createdById: actorId,
    })),
  });
  await tx.enrollment.createMany({
    data: [
      ...created.map((step, index) => ({
        ...row({ ...step, userId: accounts[index]?.id ?? null }),
        distinctFrom: step.distinctFrom,
        sectionIds: idsFor(step),
        status: "ACTIVE" as const,
        joinedAt: at,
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
  const place = (status: "ACTIVE" | "INVITED") => ({ status, barred: false, joinedAt: null });
  return {
    outcome: {
      ...(unconfirmed > 0 && { unconfirmed }),
      created: created.length,
      invited: invited.length,
      updated: updated.length,
      links: await linksFor(accounts, tx),
    },
    changes: [
      ...accounts.map(({ id }) => enrollmentChange(id, null, place("ACTIVE"))),
      ...invited.map((step) => enrollmentChange(row(step).userId, null, place("INVITED"))),
      ...updated.map((step) => ({
        userId: row(step).userId,
        field: "identifiers" as const,
        before: describeIdentifiers(step.before),
        after: describeIdentifiers(step.identifiers),
      })),
    ],
  };
}

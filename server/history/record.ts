import { z } from "zod";
import type { Prisma } from "../database/generated/client";
import { queryRows } from "../database/rows";
import type { Action, Field } from "./names";

type Value = string | number | boolean | Date | null | undefined;

export interface Change {
  /** Left out for a change that holds for the whole class. */
  userId?: string;
  field: Field;
  about?: string;
  before: Value;
  after: Value;
}

export interface Act {
  /** Null for the command line. */
  actorId: string | null;
  action: Action;
  /** Null for a change to an account. */
  classId: string | null;
  assignment?: { id: string; title: string };
  at: Date;
}

export function actOn(
  assignment: { id: string; title: string; classId: string },
  actor: { id: string },
  action: Action,
  at: Date,
): Act & { classId: string } {
  return { actorId: actor.id, action, classId: assignment.classId, assignment, at };
}

/** Until someone joins, a class's teachers know them only by what their own roster said. */
const NAMES = `
  SELECT u.id, CASE WHEN e."userId" IS NULL OR e."joinedAt" IS NOT NULL THEN u.name
    ELSE coalesce(e.identifiers->>'name', e.identifiers->>'email', e.identifiers->>'username', 'Invited learner')
  END AS name
  FROM "User" u LEFT JOIN "Enrollment" e ON e."userId" = u.id AND e."classId" = $2::text
  WHERE u.id = ANY($1::text[])`;

function textOf(value: Value): string | null {
  if (value === null || value === undefined) return null;
  return value instanceof Date ? value.toISOString() : String(value);
}

/** A change for each of `fields`. Those that turn out the same are not recorded. */
export function changesOf<F extends Field>(
  fields: readonly F[],
  before: Partial<Record<F, Value>> | null | undefined,
  after: Partial<Record<F, Value>> | null | undefined,
  rest: Pick<Change, "userId" | "about"> = {},
): Change[] {
  return fields.map((field) => ({
    ...rest,
    field,
    before: before?.[field],
    after: after?.[field],
  }));
}

/** Call it in the transaction that makes the changes. An act that changed nothing leaves no event. */
export async function recordAct(
  tx: Prisma.TransactionClient,
  { assignment, ...act }: Act,
  changes: readonly Change[],
): Promise<void> {
  const rows = changes
    .map((change) => ({ ...change, before: textOf(change.before), after: textOf(change.after) }))
    .filter(({ before, after }) => before !== after);
  if (rows.length === 0) return;
  const userIds = [...new Set(rows.flatMap(({ userId }) => userId ?? []))];
  const named = z.object({ id: z.string(), name: z.string() });
  const people = await queryRows(named, NAMES, [userIds, act.classId], tx);
  const names = new Map(people.map(({ id, name }) => [id, name]));
  const { id: eventId } = await tx.historyEvent.create({
    data: { ...act, assignmentId: assignment?.id, about: assignment?.title },
  });
  await tx.historyChange.createMany({
    data: rows.map((row, position) => ({
      ...row,
      eventId,
      position,
      name: names.get(row.userId ?? ""),
    })),
  });
}

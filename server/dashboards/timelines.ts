import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { z } from "zod";
import type { ClassView } from "../classes/view";
import { queryRows } from "../database/rows";
import { evidenceOf, type Evidence, evidenceRow } from "../progress/evidence";
import { EVIDENCE_COLUMNS, REGRADE_JOIN, WALK_JOIN } from "../progress/evidence-columns";
import { classLearners, type ClassLearner } from "./learners";
import { PACKED, packedColumn, queryHashed, unpack } from "./packed";
import { type Moment, replay, type Replay } from "./replay";
import { CLASS_EXERCISES, CLASS_ITEMS, VISIBLE_ATTEMPTS } from "../classes/visible";

interface Work extends Replay {
  /** Oldest first. */
  moments: readonly Moment[];
}

export interface Timeline extends Work {
  learner: ClassLearner;
}

/** One learner's work as it was last read. */
interface Reading {
  /** All that decides which attempts are visible and what they say. */
  terms: string;
  /** How many attempts they had made, visible or not, and when the last was. */
  attempts: number;
  until: Date | null;
  work: Work;
}

type Readings = ReadonlyMap<string, Reading>;

const MOST_REMEMBERED_ATTEMPTS = 1_000_000;
/** A large class is read in batches, so that PostgreSQL reads some while another is replayed here. */
const BATCH_LEARNERS = 200;
const BATCHES_AT_ONCE = 2;

// Next loads a module once for each kind of route.
const shared = globalThis as { namesakeTimelines?: LRUCache<string, Readings> };
const remembered = (shared.namesakeTimelines ??= new LRUCache({
  maxSize: MOST_REMEMBERED_ATTEMPTS,
  sizeCalculation: (readings) =>
    [...readings.values()].reduce((size, { work }) => size + 1 + work.moments.length, 1),
}));

const censusRow = z.object({
  terms: z.string(),
  attempts: z.number(),
  until: z.date().nullable(),
  earlier: z.number(),
});

/** For the learners `$2`, last read until `$3`. Counting needs only an index. */
const CENSUS = `
  SELECT md5(concat((
      SELECT (
        c."archivedAt",
        ARRAY (SELECT id FROM "Exercise" WHERE NOT "builtIn" AND id IN (${CLASS_EXERCISES}) ORDER BY id))
      FROM "Class" c WHERE c.id = $1), (e."joinedAt", e."leftAt", walked.count, regraded.sum))) AS terms,
    made.*
  FROM unnest($2::text[], $3::timestamptz[]) WITH ORDINALITY AS learner(id, until, place)
  LEFT JOIN "Enrollment" e ON e."classId" = $1 AND e."userId" = learner.id
  LEFT JOIN (
    SELECT a."userId", count(*) FROM "Walk" walk JOIN "Attempt" a ON a.id = walk."attemptId"
    WHERE a."userId" = ANY($2) GROUP BY 1) walked ON walked."userId" = learner.id
  LEFT JOIN (
    SELECT a."userId", sum(hashtextextended(r::text, 0))
    FROM "Regrade" r JOIN "Attempt" a ON a.id = r."attemptId"
    WHERE a."assignmentItemId" IN (SELECT i.id FROM ${CLASS_ITEMS})
    GROUP BY 1) regraded ON regraded."userId" = learner.id,
  LATERAL (
    SELECT count(*)::int AS attempts, max("createdAt") AS until,
      count(*) FILTER (WHERE "createdAt" <= learner.until)::int AS earlier
    FROM "Attempt" WHERE "userId" = learner.id) made
  ORDER BY learner.place`;

// The lists come as words, because the driver's reader of arrays is slow.
const kindRow = evidenceRow.extend({
  detects: z.string(),
  explanations: z.string(),
  ...packedColumn,
});

/** Of the learners `$2`, after `$3` and up to `$4`. The bound on all of them spares most rows the joins. */
const KINDS_OF_ATTEMPT = `
  SELECT "exerciseId", correct, "firstTry", aided, "isConfirmed", packed,
    array_to_string(detects, ' ') AS detects, array_to_string(explanations, ' ') AS explanations
  FROM (
    SELECT ${EVIDENCE_COLUMNS}, ${PACKED}
    FROM ${VISIBLE_ATTEMPTS} ${REGRADE_JOIN} ${WALK_JOIN}
    JOIN unnest($2::text[], $3::timestamptz[], $4::timestamptz[])
      WITH ORDINALITY AS learner(id, since, until, place)
      ON learner.id = a."userId" AND a."createdAt" > learner.since AND a."createdAt" <= learner.until
    WHERE a."createdAt" > (SELECT min(since) FROM unnest($3::timestamptz[]) AS since)
    GROUP BY 1, 2, 3, 4, 5, 6, 7) kind`;

type EvidenceReader = (row: z.infer<typeof kindRow>) => Evidence;

/** Gives equal rows one `Evidence`, in whichever batch they come. */
function evidenceReader(): EvidenceReader {
  const known = new Map<string, Evidence>();
  const words = (text: string): string[] => (text === "" ? [] : text.split(" "));
  return (row) => {
    const { exerciseId, correct, firstTry, aided, isConfirmed, detects, explanations } = row;
    const key = `${exerciseId}/${correct}/${firstTry}/${aided}/${isConfirmed}/${detects}/${explanations}`;
    const found = known.get(key);
    if (found) return found;
    const made = evidenceOf({ ...row, detects: words(detects), explanations: words(explanations) });
    known.set(key, made);
    return made;
  };
}

async function momentsBetween(
  classId: string,
  spans: { id: string; since: Date | null; until: Date | null }[],
  readEvidence: EvidenceReader,
): Promise<Map<string, Moment[]>> {
  const rows = await queryHashed(kindRow, KINDS_OF_ATTEMPT, [
    classId,
    spans.map(({ id }) => id),
    spans.map(({ since }) => since ?? "-infinity"),
    spans.map(({ until }) => until),
  ]);
  const found = spans.map(({ id }) => ({ id, times: [] as number[], kinds: [] as Evidence[] }));
  for (const row of rows) {
    const evidence = readEvidence(row);
    unpack(row.packed, (index, time) => {
      found[index]?.times.push(time);
      found[index]?.kinds.push(evidence);
    });
  }
  // Made learner by learner, they lie together in memory, which speeds up their replay.
  return new Map(
    found.map(({ id, times, kinds }) => [
      id,
      kinds
        .map((evidence, place) => ({ time: times[place] as number, evidence }))
        .sort((a, b) => a.time - b.time),
    ]),
  );
}

function workOf(moments: readonly Moment[]): Work {
  return { moments, ...replay(moments) };
}

/**
 * Attempts are only appended, so a reading needs only those made since. One whose terms have
 * changed, or that missed an attempt, is made afresh: the database decides, whichever server wrote.
 */
async function readAgain(classId: string, ids: string[], last?: Readings): Promise<Readings> {
  const rows = await queryRows(censusRow, CENSUS, [
    classId,
    ids,
    ids.map((id) => last?.get(id)?.until ?? null),
  ]);
  const census = rows.map(({ earlier, ...now }, index) => {
    const id = ids[index] as string;
    const before = last?.get(id);
    const kept = before?.terms === now.terms && before.attempts === earlier ? before : undefined;
    return { id, ...now, kept, since: kept?.until ?? null };
  });
  const changed = census.filter(({ attempts, kept }) => attempts !== (kept?.attempts ?? 0));
  const batches = Array.from({ length: Math.ceil(changed.length / BATCH_LEARNERS) }, (_, index) =>
    changed.slice(index * BATCH_LEARNERS, (index + 1) * BATCH_LEARNERS),
  );
  const renewed = new Map<string, Work>();
  const [limit, readEvidence] = [pLimit(BATCHES_AT_ONCE), evidenceReader()];
  await Promise.all(
    batches.map(async (batch) => {
      const added = await limit(momentsBetween, classId, batch, readEvidence);
      for (const { id, kept } of batch)
        renewed.set(id, workOf((kept?.work.moments ?? []).concat(added.get(id) ?? [])));
    }),
  );
  return new Map(
    census.map(({ id, terms, attempts, until, kept }) => {
      const work = renewed.get(id) ?? kept?.work ?? workOf([]);
      return [id, { terms, attempts, until, work }];
    }),
  );
}

/** Every learner of the class, by name, with all the work that its teachers may see. */
export async function classTimelines(classId: string): Promise<Timeline[]> {
  const learners = await classLearners(classId);
  const ids = learners.map(({ id }) => id);
  const readings = await readAgain(classId, ids, remembered.get(classId));
  remembered.set(classId, readings);
  return learners.map((learner) => ({
    learner,
    ...(readings.get(learner.id)?.work ?? workOf([])),
  }));
}

/** Those of the learners in view. The whole class is read, so that every view shares one memory. */
export async function viewedTimelines({ course, covers }: ClassView): Promise<Timeline[]> {
  return (await classTimelines(course.id)).filter(({ learner }) => covers(learner));
}

/** As after a restart. */
export function forgetTimelines(): void {
  remembered.clear();
}

import pLimit from "p-limit";
import { z } from "zod";
import { VISIBLE_ATTEMPTS } from "../classes/visible";
import { evidenceOf, type Evidence, evidenceRow } from "../progress/evidence";
import { EVIDENCE_COLUMNS, REGRADE_JOIN, WALK_JOIN } from "../progress/evidence-columns";
import { PACKED, packedColumn, queryHashed, unpack } from "./packed";
import type { Moment } from "./replay";

/** One learner's attempts after `since`, or from their first, up to `until`. */
interface Span {
  id: string;
  since: Date | null;
  until: Date | null;
}

/** A large class is read in batches, so that PostgreSQL reads some while another is replayed here. */
const BATCH_LEARNERS = 200;
const BATCHES_AT_ONCE = 2;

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

async function momentsIn(
  classId: string,
  spans: Span[],
  readEvidence: EvidenceReader,
): Promise<Moment[][]> {
  const rows = await queryHashed(kindRow, KINDS_OF_ATTEMPT, [
    classId,
    spans.map(({ id }) => id),
    spans.map(({ since }) => since ?? "-infinity"),
    spans.map(({ until }) => until),
  ]);
  const found = spans.map(() => ({ times: [] as number[], kinds: [] as Evidence[] }));
  for (const row of rows) {
    const evidence = readEvidence(row);
    unpack(row.packed, (index, time) => {
      found[index]?.times.push(time);
      found[index]?.kinds.push(evidence);
    });
  }
  // Made learner by learner, they lie together in memory, which speeds up their replay.
  return found.map(({ times, kinds }) =>
    kinds
      .map((evidence, place) => ({ time: times[place] as number, evidence }))
      .sort((a, b) => a.time - b.time),
  );
}

/** Gives `take` the attempts in each span that the class's teachers may see, oldest first. */
export async function readMoments<S extends Span>(
  classId: string,
  spans: S[],
  take: (span: S, moments: Moment[]) => void,
): Promise<void> {
  const batches = Array.from({ length: Math.ceil(spans.length / BATCH_LEARNERS) }, (_, index) =>
    spans.slice(index * BATCH_LEARNERS, (index + 1) * BATCH_LEARNERS),
  );
  const [limit, readEvidence] = [pLimit(BATCHES_AT_ONCE), evidenceReader()];
  await Promise.all(
    batches.map(async (batch) => {
      const found = await limit(momentsIn, classId, batch, readEvidence);
      batch.forEach((span, index) => take(span, found[index] ?? []));
    }),
  );
}

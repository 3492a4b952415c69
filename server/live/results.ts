import { z } from "zod";
import { isMisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Diagnosis, Hypothesis } from "@/engine/diagnosis/types";
import { misconceptionPage } from "@/exercises/course/load";
import type { LiveQuestion } from "../database/generated/client";
import { queryRows } from "../database/rows";
import { isTyped, RIGHT_GROUP } from "./grouping";
import type { Group, PrivateGroup, Results } from "./types";

const MOST_BELIEFS = 2;

const GROUPS = `
  SELECT g.*, one.text, one.judged->'diagnosis' AS diagnosis
  FROM (
    SELECT "group" AS id, count(*) FILTER (WHERE stage = 1)::int AS first,
      count(*) FILTER (WHERE stage = 2)::int AS second
    FROM "LiveVote" WHERE "questionId" = $1 GROUP BY 1) g
  JOIN (
    SELECT DISTINCT ON ("group") "group", text, judged FROM "LiveVote" WHERE "questionId" = $1
    ORDER BY "group", "castAt") one ON one."group" = g.id
  ORDER BY g.first + g.second DESC, one.text COLLATE "C"`;
const groupRow = z.object({
  id: z.string(),
  first: z.number(),
  second: z.number(),
  text: z.string(),
  diagnosis: z.custom<Diagnosis>(Array.isArray),
});

const MOVES = `
  SELECT one."group" AS "from", two."group" AS "to", count(*)::int AS count
  FROM "LiveVote" one JOIN "LiveVote" two USING ("questionId", "participantId")
  WHERE "questionId" = $1 AND one.stage = 1 AND two.stage = 2 AND one."group" <> two."group"
  GROUP BY 1, 2 ORDER BY 3 DESC`;
const moveRow = z.object({ from: z.string(), to: z.string(), count: z.number() });

export interface Tally extends Results<PrivateGroup> {
  /** The best explanation of the commonest wrong answer that has one. */
  commonest: Hypothesis | null;
}

function titlesOf(diagnosis: Diagnosis): string[] {
  const titles = diagnosis.map(({ beliefs }) =>
    beliefs
      .flatMap(({ id }) => (isMisconceptionId(id) ? misconceptionPage(id).title : []))
      .join(", and: "),
  );
  return [...new Set(titles)].filter(Boolean).slice(0, MOST_BELIEFS);
}

/** For the teacher alone. */
export async function tallyOf({ id, letThrough }: LiveQuestion): Promise<Tally> {
  const [rows, moves] = await Promise.all([
    queryRows(groupRow, GROUPS, [id]),
    queryRows(moveRow, MOVES, [id]),
  ]);
  const placeOf = (group: string) => rows.findIndex((row) => row.id === group);
  return {
    groups: rows.map((row) => ({
      id: row.id,
      text: row.text,
      votes: [row.first, row.second],
      right: row.id === RIGHT_GROUP,
      beliefs: titlesOf(row.diagnosis),
      isLetThrough: isTyped(row.id) ? letThrough.includes(row.id) : null,
    })),
    moves: moves
      .map(({ from, to, count }) => ({ from: placeOf(from), to: placeOf(to), count }))
      .filter(({ from, to }) => from >= 0 && to >= 0),
    commonest: rows.find(({ diagnosis }) => diagnosis[0])?.diagnosis[0] ?? null,
  };
}

export function votesIn({ groups }: Results, stage: 1 | 2): number {
  return groups.reduce((sum, { votes }) => sum + (votes[stage - 1] ?? 0), 0);
}

export function rightIn({ groups }: Results, stage: 1 | 2): number {
  return groups.find(({ right }) => right)?.votes[stage - 1] ?? 0;
}

/** What the projector may show: typed answers become one group, and before the reveal none is marked. */
export function projected(tally: Results<PrivateGroup>, isRevealed: boolean): Results {
  const shown = tally.groups.filter(({ isLetThrough }) => isLetThrough !== false);
  const others = { groups: tally.groups.filter((group) => !shown.includes(group)), moves: [] };
  const marked = (right: boolean | null, beliefs: string[] | null) =>
    isRevealed ? { right, beliefs } : { right: null, beliefs: null };
  const groups: Group[] = shown.map(({ text, votes, right, beliefs }) => ({
    text,
    votes,
    ...marked(right, beliefs),
  }));
  if (others.groups.length > 0)
    groups.push({
      text: null,
      votes: [votesIn(others, 1), votesIn(others, 2)],
      ...marked(false, []),
    });
  const placeOf = (index: number) => {
    const place = shown.findIndex((group) => group === tally.groups[index]);
    return place < 0 ? shown.length : place;
  };
  const moves: Results["moves"] = [];
  for (const move of isRevealed ? tally.moves : []) {
    const [from, to] = [placeOf(move.from), placeOf(move.to)];
    const known = moves.find((other) => other.from === from && other.to === to);
    if (known) known.count += move.count;
    else if (from !== to) moves.push({ from, to, count: move.count });
  }
  return { groups, moves: moves.sort((a, b) => b.count - a.count) };
}

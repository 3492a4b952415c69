import {
  isMisconceptionId,
  MISCONCEPTION_IDS,
  type MisconceptionId,
  topicOf,
} from "@/engine/diagnosis/misconceptions";
import type { Divergence } from "@/engine/diagnosis/types";
import { TOPICS, type TopicId } from "@/exercises/course/curriculum";
import { misconceptionPage, type MisconceptionPage } from "@/exercises/course/load";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { renderProse } from "@/exercises/prose";
import { divergenceFor, preparedFor } from "../bank/prepared";
import { missing } from "../http/errors";
import { type Standing, stateOf } from "../progress/beliefs";
import { loadLearner } from "../progress/history";
import { chooseFollowUp } from "../progress/follow-up";
import { loadSituation } from "../progress/load-situation";
import { shownLesson, type ShownBlock } from "./lesson";
import { asVariant } from "./program";

export interface MisconceptionGroup {
  topic: { id: TopicId; title: string };
  misconceptions: { id: MisconceptionId; title: string; standing: Standing }[];
}

interface ShownMisconception {
  blocks: ShownBlock[];
  code: HighlightedCode;
  /** Where the belief and Python part ways in the page's example. */
  divergence: Divergence | null;
  forTeachersHtml: string;
  standing: Standing;
  topic: TopicId;
  exerciseId: string | null;
}

export async function requireMisconception(id: string): Promise<MisconceptionPage> {
  if (!isMisconceptionId(id)) throw missing("misconception");
  return misconceptionPage(id);
}

/** Under the topic whose lesson treats each, in teaching order. */
export async function misconceptionIndex(
  userId: string | null,
  now: Date,
): Promise<MisconceptionGroup[]> {
  const { beliefs } = await loadLearner(userId, now);
  return TOPICS.map((topic) => ({
    topic: { id: topic.id, title: topic.title },
    misconceptions: MISCONCEPTION_IDS.filter((id) => topicOf(id) === topic.id).map((id) => ({
      id,
      title: misconceptionPage(id).title,
      standing: stateOf(beliefs, id).standing,
    })),
  })).filter(({ misconceptions }) => misconceptions.length > 0);
}

export async function shownMisconception(
  page: MisconceptionPage,
  userId: string | null,
  now: Date,
): Promise<ShownMisconception> {
  const [blocks, divergence, situation] = await Promise.all([
    shownLesson(page.refutation),
    divergenceIn(page),
    loadSituation(userId, now),
  ]);
  return {
    blocks,
    code: highlight(page.example),
    divergence,
    forTeachersHtml: renderProse(page.forTeachers),
    standing: stateOf(situation.learner.beliefs, page.id).standing,
    topic: topicOf(page.id),
    exerciseId: chooseFollowUp(situation, [[page.id]], null)?.exerciseId ?? null,
  };
}

async function divergenceIn({ id, example }: MisconceptionPage): Promise<Divergence | null> {
  const variant = asVariant(example);
  const hypothesis = (await preparedFor(variant)).outcomes
    .flatMap(({ hypotheses }) => hypotheses)
    .find(({ beliefs }) => beliefs.every((belief) => belief.id === id));
  return hypothesis ? divergenceFor(variant, hypothesis) : null;
}

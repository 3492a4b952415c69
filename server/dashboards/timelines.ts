import { LRUCache } from "lru-cache";
import pLimit, { type LimitFunction } from "p-limit";
import type { ClassView } from "../classes/view";
import { classLearners, type ClassLearner } from "./learners";
import { readClass, type Reading } from "./reading";
import { replay, type Replay } from "./replay";

export interface Timeline extends Replay {
  learner: ClassLearner;
}

const MOST_REMEMBERED_ATTEMPTS = 1_000_000;

interface Memory {
  readings: LRUCache<string, Reading>;
  /** For each class that is being read. */
  turns: Map<string, LimitFunction>;
}

// Next loads a module once for each kind of route.
const shared = globalThis as { namesakeTimelines?: Memory };
const { readings, turns } = (shared.namesakeTimelines ??= {
  readings: new LRUCache({
    maxSize: MOST_REMEMBERED_ATTEMPTS,
    sizeCalculation: ({ learners }: Reading) =>
      [...learners.values()].reduce((size, { work }) => size + 1 + work.moments.length, 1),
  }),
  turns: new Map<string, LimitFunction>(),
});

async function readTimelines(classId: string): Promise<Timeline[]> {
  const learners = await classLearners(classId);
  const ids = learners.map(({ id }) => id);
  const reading = await readClass(classId, ids, readings.get(classId));
  readings.set(classId, reading);
  return learners.map((learner) => ({
    learner,
    ...(reading.learners.get(learner.id)?.work ?? replay([])),
  }));
}

/**
 * Every learner of the class, by name, with all the work that its teachers may see. Those who ask at
 * once take turns, so that only the first reads the whole class.
 */
export async function classTimelines(classId: string): Promise<Timeline[]> {
  const inTurn = turns.get(classId) ?? pLimit(1);
  turns.set(classId, inTurn);
  return inTurn(async () => {
    try {
      return await readTimelines(classId);
    } finally {
      if (inTurn.pendingCount === 0) turns.delete(classId);
    }
  });
}

/** Those of the learners in view. The whole class is read, so that every view shares one memory. */
export async function viewedTimelines({ course, covers }: ClassView): Promise<Timeline[]> {
  return (await classTimelines(course.id)).filter(({ learner }) => covers(learner));
}

/** Whether the class can be read ahead of any view without pushing out one that was looked at. */
export function hasRoomForTimelines(classId: string): boolean {
  return readings.has(classId) || readings.calculatedSize < MOST_REMEMBERED_ATTEMPTS * 0.75;
}

/** As after a restart. */
export function forgetTimelines(): void {
  readings.clear();
}

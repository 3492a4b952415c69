import type { Viewer } from "../accounts/viewer";
import { sectionWindow } from "../assignments/window";
import { searchBank } from "../bank/search";
import { requireTaughtClass } from "../classes/access";
import { requireClassView } from "../classes/view";
import { whatClassGetsWrong } from "../dashboards/reteach";
import { viewedTimelines } from "../dashboards/timelines";
import { db } from "../database/client";
import { conflict } from "../http/errors";
import { chooseReteach, topicsReached } from "./reteach-choice";
import { createSet } from "./sets";

/** A new set of the teacher's own: up to ten exercises on what the class, or one section, gets wrong. */
export async function createReteachSet(
  viewer: Viewer,
  classId: string,
  section?: string,
  now = new Date(),
): Promise<{ id: string }> {
  const { name } = await requireTaughtClass(viewer, classId);
  const view = await requireClassView(viewer, classId, section);
  const [timelines, bank, assignments] = await Promise.all([
    viewedTimelines(view),
    searchBank(viewer),
    db().assignment.findMany({
      where: { classId },
      include: {
        sectionDeadlines: true,
        items: { select: { exerciseId: true, version: { select: { topic: true } } } },
      },
    }),
  ]);
  const wrong = whatClassGetsWrong(timelines);
  if (wrong.length === 0) {
    throw conflict(
      "No misconception shows in this class's answers yet. Assign a ready-made set first.",
    );
  }
  const topicOf = new Map(bank.map(({ id, topic }) => [id, topic]));
  const reached = topicsReached(
    assignments
      .filter((one) => sectionWindow(one, one.sectionDeadlines, view.sectionIds).opensAt <= now)
      .flatMap(({ items }) => items.flatMap(({ version }) => version.topic ?? [])),
    timelines.map(({ moments }) =>
      moments.flatMap(({ evidence }) => topicOf.get(evidence.exerciseId) ?? []),
    ),
  );
  const chosen = chooseReteach(
    wrong.map(({ id }) => id),
    bank.filter(({ topic }) => !topic || reached.has(topic)),
    new Set(assignments.flatMap(({ items }) => items.map(({ exerciseId }) => exerciseId))),
  );
  if (chosen.length === 0) {
    throw conflict(
      bank.some(({ profile }) => !profile)
        ? "This new server is still working out what each exercise detects. Try again in a minute."
        : "No exercise on those misconceptions is in a topic that this class has reached.",
    );
  }
  return createSet(viewer, {
    title: `Review for ${view.section?.name ?? name}`.slice(0, 120).toWellFormed(),
    items: chosen.map((exerciseId) => ({ exerciseId, points: 1 })),
  });
}

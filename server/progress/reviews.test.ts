import { createEmptyCard, fsrs, Rating } from "ts-fsrs";
import { describe, expect, it } from "vitest";
import type { Observation } from "./evidence";
import { learnerAfter } from "./learner";
import { dueAt } from "./reviews";
import { day, right, wrong } from "./testing/answers";
import { exercise } from "./testing/course";
import { topicProgress } from "./topics";

function due(...history: Observation[]) {
  const card = learnerAfter(history).cards.get("a");
  return card && dueAt(card);
}

describe("reviews", () => {
  it("brings a miss back the next day, though it was put right at once", () => {
    expect(due(wrong("a"))).toEqual(day(1));
    expect(due(wrong("a"), right("a", [], { firstTry: false }))).toEqual(day(1));
  });

  it("keeps the memory that ts-fsrs's own scheduler would", () => {
    const scheduler = fsrs({ enable_short_term: false });
    let card = scheduler.next(createEmptyCard(day(0)), day(0), Rating.Again).card;
    card = scheduler.next(card, day(2), Rating.Good).card;
    card = scheduler.next(card, day(9), Rating.Hard).card;
    const { cards } = learnerAfter([
      wrong("a"),
      right("a", [], { at: day(2) }),
      right("a", [], { at: day(9), aided: true }),
    ]);
    expect(cards.get("a")?.memory.stability).toBeCloseTo(card.stability);
    expect(cards.get("a")?.memory.difficulty).toBeCloseTo(card.difficulty);
  });

  it("counts the same program as a review once a day has passed", () => {
    const later = right("a", [], { firstTry: false, at: day(3) });
    expect(due(wrong("a"), later)?.getTime()).toBeGreaterThan(day(4).getTime());
  });
});

describe("a topic's firmness", () => {
  const ids = ["a", "b", "c", "d", "e", "f", "g", "h"];
  const course = ids.map((id) => exercise(id));
  const names = (history: Observation[], now = day(0)) =>
    topicProgress(learnerAfter(history), course, now)[0];
  const rights = (count: number) => ids.slice(0, count).map((id) => right(id));

  it("needs several right answers", () => {
    expect(names([])).toMatchObject({ firmness: 0, label: "Not started", nextExerciseId: "a" });
    expect(names(rights(1))).toMatchObject({
      firmness: 0.2,
      label: "Started",
      solved: 1,
      total: 8,
    });
    expect(names(rights(5))).toMatchObject({ firmness: 1, label: "Firm", nextExerciseId: "f" });
  });

  it("gives little for copying an answer that was shown", () => {
    const copied = [wrong("e"), right("e", [], { firstTry: false })];
    expect(names([...rights(2), wrong("c"), ...copied])).toMatchObject({
      firmness: 2.25 / 5,
      solved: 3,
    });
  });

  it("loosens with time", () => {
    expect(names(rights(5), day(200))?.label).toBe("Growing");
  });
});

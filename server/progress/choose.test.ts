import { describe, expect, it } from "vitest";
import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { TOPIC_IDS } from "@/exercises/course/curriculum";
import { chooseFollowUp, chooseNext } from "./choose";
import type { Observation } from "./evidence";
import { learnerAfter, record, type Candidate } from "./learner";
import { day, right, wrong } from "./testing/answers";

const [A = "", B = "", C = ""] = MISCONCEPTION_IDS;

function exercise(id: string, groups: MisconceptionId[][], topic = "names"): Candidate {
  return { id, topic, level: 1, profile: { detects: groups.flat(), groups } };
}

const warmUps = Array.from({ length: 12 }, (_, index) => exercise(`warm-${index}`, []));
const placed = warmUps.map(({ id }) => right(id));

function next(history: Observation[], more: Candidate[], now = day(0)) {
  return chooseNext(learnerAfter(history), [...warmUps, ...more], now);
}

describe("placement", () => {
  const course = TOPIC_IDS.flatMap((topic, place) =>
    [0, 1, 2, 3, 4].map((index) => {
      const groups = MISCONCEPTION_IDS.slice(2 * place, 2 * place + 2).map((id) => [id]);
      return exercise(`${topic}-${index}`, groups, topic);
    }),
  );

  function place(answer: typeof right) {
    const learner = learnerAfter([]);
    const topics: number[] = [];
    for (let choice; (choice = chooseNext(learner, course, day(0)))?.reason.kind === "placement";) {
      const chosen = course.find(({ id }) => id === choice?.exerciseId);
      topics.push(TOPIC_IDS.findIndex((id) => id === chosen?.topic));
      record(learner, answer(chosen?.id ?? "", [], { detects: chosen?.profile?.detects }));
    }
    return topics;
  }

  it("starts with the course's first exercise", () => {
    expect(next([], [exercise("rich", [[A], [B]])])).toEqual({
      exerciseId: "warm-0",
      reason: { kind: "placement", question: 1, of: 12 },
    });
  });

  it("takes someone who is always right through twelve topics", () => {
    expect(new Set(place(right)).size).toBe(12);
  });

  it("keeps someone who is always wrong in the first three", () => {
    expect(place(wrong)).toHaveLength(12);
    expect(Math.max(...place(wrong))).toBeLessThan(3);
  });

  it("asks once more, a question later, about a belief that rests on one answer", () => {
    const more = [exercise("shown", [[A]]), exercise("again", [[A]]), exercise("third", [[A]])];
    const rich = ["rich", "richer"].map((id) => exercise(id, [[B], [C]]));
    const after = (...history: Observation[]) => next(history, [...more, ...rich])?.exerciseId;
    const first = [wrong("shown", [A]), right("warm-0")];
    expect(after(wrong("shown", [A]))).toBe("rich");
    expect(after(...first)).toBe("again");
    expect(after(...first, wrong("again", [A]), right("warm-1"))).toBe("rich");
  });

  it("goes in order while profiles are still being worked out", () => {
    const bare = course.map((it) => ({ ...it, profile: null }));
    expect(chooseNext(learnerAfter([right("names-0")]), bare, day(0))?.exerciseId).toBe("names-1");
  });

  it("has nothing to offer from an empty course", () => {
    expect(chooseNext(learnerAfter([]), [], day(0))).toBeNull();
  });
});

describe("after placement", () => {
  it("prefers the exercise that tells beliefs apart", () => {
    const more = [
      exercise("one", [[A]]),
      exercise("tied", [[A, B]]),
      exercise("apart", [[A], [B]]),
    ];
    expect(next(placed, more)).toEqual({ exerciseId: "apart", reason: { kind: "probe" } });
  });

  it("treats a held belief on every other question", () => {
    const more = [exercise("shown", [[A]]), exercise("again", [[A]]), exercise("other", [[B]])];
    const history = [...placed, wrong("shown", [A])];
    expect(next(history, more)?.exerciseId).toBe("other");
    expect(next([...history, right("other", [B])], more)).toEqual({
      exerciseId: "again",
      reason: { kind: "treat", misconception: A },
    });
  });

  it("reviews what is due, but not twice running", () => {
    const history = [...placed, wrong("missed")];
    const more = [exercise("missed", []), exercise("new", [])];
    expect(next(history, more, day(0.5))?.exerciseId).toBe("new");
    expect(next(history, more, day(30))).toEqual({
      exerciseId: "missed",
      reason: { kind: "review" },
    });
    const reviewed = [...history, right("missed", [], { at: day(30) })];
    expect(next(reviewed, more, day(30))?.exerciseId).toBe("new");
  });

  it("leaves the rest of a firm topic till last", () => {
    const more = [exercise("more-names", []), exercise("loop", [], "loops")];
    expect(next(placed, more)).toEqual({ exerciseId: "loop", reason: { kind: "course" } });
  });

  it("still offers something when all is done", () => {
    expect(next(placed, [])).toEqual({ exerciseId: "warm-0", reason: { kind: "revisit" } });
  });
});

describe("a follow-up", () => {
  const course = [
    exercise("answered", [[A, B]]),
    exercise("tied-again", [[A, B]]),
    exercise("far", [[A]], "laziness"),
    exercise("apart", [[A], [B]]),
  ];
  const learner = learnerAfter([wrong("answered", [A, B])]);

  it("separates tied beliefs", () => {
    expect(chooseFollowUp(learner, course, [[A], [B]], "answered")).toEqual({
      exerciseId: "apart",
      reason: { kind: "separate", misconceptions: [A, B] },
    });
  });

  it("takes a fresh exercise within reach on a single belief", () => {
    expect(chooseFollowUp(learner, course, [[A]], "answered")?.exerciseId).toBe("apart");
  });

  it("falls back on the belief's topic while profiles are being worked out", () => {
    const bare = course.map((it) => ({ ...it, profile: null })).reverse();
    expect(chooseFollowUp(learner, bare, [["generator-is-eager"]], "answered")?.exerciseId).toBe(
      "far",
    );
  });

  it("is none when nothing explains the answer, or nothing detects the belief", () => {
    expect(chooseFollowUp(learner, course, [], "answered")).toBeNull();
    expect(chooseFollowUp(learner, course, [[C]], "answered")).toBeNull();
  });
});

import fc from "fast-check";
import { assert, describe, expect, it } from "vitest";
import { TOPIC_IDS, TOPICS } from "@/exercises/course/curriculum";
import { courseExercises } from "@/exercises/course/load";
import { candidateOf, type TitledCandidate } from "./course";
import type { Observation } from "./evidence";
import { chooseFollowUp } from "./follow-up";
import { learnerAfter, record } from "./learner";
import { hasJustFinished, recapOf } from "./recap";
import { situationOf } from "./situation";
import { nextStep } from "./step";
import { day, right, wrong } from "./testing/answers";
import { exercise } from "./testing/course";

const [A, B, C] = ["assignment-copies", "call-copies", "names-linked"];

function present<T>(value: T | null | undefined): T {
  assert(value);
  return value;
}

describe("through the real course", () => {
  const course = courseExercises().map(({ exercise }) => candidateOf(exercise, null));

  /** Follows Continue, with the answers right or wrong as given. */
  function practise(answers: boolean[]) {
    const learner = learnerAfter([]);
    return answers.map((isRight) => {
      const step = present(nextStep(situationOf(learner, course, day(0))));
      const firstTry = !learner.cards.has(step.exerciseId);
      record(learner, (isRight ? right : wrong)(step.exerciseId, [], { firstTry }));
      return { ...step, ...present(course.find(({ id }) => id === step.exerciseId)) };
    });
  }
  const repeat = (pattern: string, times: number) =>
    [...pattern.repeat(times)].map((mark) => mark === "+");

  it("starts with the first exercise and no lesson", () => {
    expect(practise([true])[0]).toMatchObject({
      exerciseId: course[0]?.id,
      lesson: null,
      reason: { kind: "placement", question: 1, of: 12 },
    });
  });

  it("takes someone who knows it all through a topic with each answer", () => {
    const steps = practise(repeat("+", TOPIC_IDS.length + 1));
    expect(steps.slice(0, -1).map(({ topic }) => topic)).toEqual(TOPIC_IDS);
    expect(steps.at(-1)).toMatchObject({ level: 3 });
  });

  it.each(["-", "--+", "-+-+-", "+-+---+-"])(
    "keeps %s, repeated, early and below level 3",
    (run) => {
      const steps = practise(repeat(run, 60).slice(0, 60));
      expect(TOPIC_IDS.slice(0, 4)).toEqual(
        expect.arrayContaining(steps.map(({ topic }) => topic)),
      );
      expect(Math.max(...steps.map(({ level }) => level))).toBeLessThan(3);
    },
  );

  it("holds to prerequisites, lessons and rounds, whatever the answers", () => {
    const answers = fc.array(fc.constantFrom(true, true, false), { minLength: 45, maxLength: 45 });
    fc.assert(
      fc.property(answers, (given) => {
        const steps = practise(given);
        steps.forEach((step, place) => {
          const earlier = steps.slice(0, place);
          const topics = earlier.map(({ topic }) => topic);
          const { requires } = present(TOPICS.find(({ id }) => id === step.topic));
          expect(topics).toEqual(expect.arrayContaining(requires));
          if (step.round.number > 0 && !topics.includes(step.topic))
            expect(step.lesson).toMatchObject({ topic: { id: step.topic }, why: "new" });
          const recent = given.slice(0, place).slice(-20);
          if (2 * recent.filter(Boolean).length < recent.length) expect(step.level).toBeLessThan(3);
          const round = earlier.filter(({ round }) => round.number === step.round.number);
          expect(step.round.question).toBe(round.length + 1);
          expect(step.round.question).toBeLessThanOrEqual(step.round.of);
          expect(step.round.goal).toEqual((round[0] ?? step).round.goal);
          expect(step.exerciseId).not.toBe(earlier.at(-1)?.exerciseId);
        });
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it("ends a beginner's placement early, and offers the lesson without nagging", () => {
    const steps = practise(repeat("-", 9));
    expect(steps.map(({ round }) => round.number).join("")).toBe("000111112");
    expect(steps.map(({ isLast }) => Number(isLast.ifWrong)).join("")).toBe("001000010");
    expect(steps.map(({ isLast }) => Number(isLast.ifRight)).join("")).toBe("000000010");
    expect(steps.map(({ lesson }) => lesson?.why[0] ?? ".").join("")).toBe("...n..m..");
    expect(steps[3]?.round.goal).toMatchObject({ kind: "topic", topic: { id: "names" } });
  });
});

const warmUps = Array.from({ length: 12 }, (_, index) => exercise(`warm-${index}`));
const placed = warmUps.map(({ id }) => right(id));

function after(history: Observation[], more: TitledCandidate[], now = day(0)) {
  return situationOf(learnerAfter(history), [...warmUps, ...more], now);
}

const next = (...given: Parameters<typeof after>) => nextStep(after(...given));

describe("after placement", () => {
  it("holds back an exercise until its constructs have been met", () => {
    const more = [
      exercise("with-class", [[A], [B]], { topic: "mutation", constructs: ["class"] }),
      exercise("plain", [], { topic: "mutation" }),
      exercise("solved-class", [], { constructs: ["class"] }),
    ];
    expect(next(placed, more)?.exerciseId).toBe("plain");
    expect(next([...placed, right("solved-class")], more)?.exerciseId).toBe("with-class");
  });

  it("prefers the exercise that tells beliefs apart", () => {
    const more = [
      exercise("one", [[A]]),
      exercise("tied", [[A, B]]),
      exercise("apart", [[A], [B]]),
    ];
    expect(next(placed, more)).toMatchObject({ exerciseId: "apart", reason: { kind: "probe" } });
  });

  it("returns to a belief a question later: to confirm it, and then to treat it", () => {
    const more = [
      ...["a", "b", "c"].map((id) => exercise(id, [[A]])),
      exercise("other", [[B], [C]]),
    ];
    const history = [...placed, wrong("a", [A])];
    expect(next(history, more)?.exerciseId).toBe("other");
    history.push(right("other"));
    expect(next(history, more)).toMatchObject({ exerciseId: "b", reason: { kind: "confirm" } });
    history.push(wrong("b", [A]), right("warm-0"), right("warm-1"));
    expect(next(history, more)).toMatchObject({
      exerciseId: "c",
      reason: { kind: "treat", misconception: A },
    });
  });

  it("does not keep asking about a belief whose programs have all been seen", () => {
    const more = [exercise("a", [[A]]), exercise("b"), exercise("c"), exercise("d")];
    const history = [...placed, wrong("a", [A]), right("b")];
    expect(next(history, more)?.exerciseId).toBe("a");
    history.push(right("a", [A], { firstTry: false }), right("c"));
    expect(next(history, more)?.exerciseId).toBe("d");
  });

  it("gives what is due a round, but not two running", () => {
    const more = [exercise("new")];
    const history = [...placed];
    for (let asked = 0; asked < 5; asked++) {
      const step = present(next(history, more, day(60)));
      expect(step).toMatchObject({
        reason: { kind: "review" },
        round: { goal: { kind: "review" } },
      });
      history.push(right(step.exerciseId, [], { at: day(60) }));
    }
    expect(next(history, more, day(60))?.exerciseId).toBe("new");
  });

  it("starts a new round after a break, and counts no assigned answer in one", () => {
    const history = [...placed, right("a"), right("b", [], { assigned: true })];
    const more = ["a", "b", "c"].map((id) => exercise(id));
    expect(next(history, more)?.round).toMatchObject({ number: 1, question: 2 });
    expect(next(history, more, day(1))?.round).toMatchObject({ number: 2, question: 1 });
  });

  it("still offers something when all is done, and nothing from an empty course", () => {
    expect(next(placed, [])).toMatchObject({ exerciseId: "warm-0", reason: { kind: "revisit" } });
    expect(nextStep(situationOf(learnerAfter([]), [], day(0)))).toBeNull();
  });
});

describe("a near twin", () => {
  const more = [exercise("pair", [[A]], { twinOf: (variant) => 1 - variant }), exercise("new")];

  it("follows a diagnosis, as part of the same question", () => {
    const situation = after([...placed, wrong("pair", [A])], more);
    expect(nextStep(situation)).toMatchObject({
      exerciseId: "pair",
      reason: { kind: "twin" },
      round: { number: 1, question: 1 },
    });
    expect(nextStep(situation, { skipTwin: true })?.exerciseId).toBe("new");
  });

  it.each<[string, Observation[]]>([
    ["a right answer", [right("pair", [A])]],
    ["a miss that nothing explains", [wrong("pair")]],
    ["a twin", [wrong("pair", [A]), wrong("pair", [A], { variant: 1 })]],
    ["an assigned answer", [wrong("pair", [A], { assigned: true })]],
  ])("does not follow %s", (_, answers) => {
    expect(next([...placed, ...answers], more)?.exerciseId).toBe("new");
  });
});

it("recaps what a round taught, and what comes back when", () => {
  const more = ["a", "b", "c", "d", "e"].map((id) => exercise(id, [], { topic: "mutation" }));
  const round = [
    wrong("a", [A]),
    wrong("a", [A], { variant: 1 }),
    right("b", [A]),
    right("c", [A]),
    wrong("d", [B]),
    right("d", [], { variant: 1 }),
  ];
  expect(hasJustFinished(after([...placed, ...round], more))).toBe(false);
  expect(recapOf(after(placed, more))).toMatchObject({ number: 0, passed: [{ id: "names" }] });
  const finished = after([...placed, ...round, right("e")], more);
  expect(hasJustFinished(finished)).toBe(true);
  expect(recapOf(finished)).toMatchObject({
    number: 1,
    marks: [false, true, true, false, true],
    passed: [{ id: "mutation" }],
    weakened: [{ id: A, standing: "gone" }],
    mended: [{ id: "d" }],
    open: [{ id: B, standing: "suspected" }],
    missed: [{ id: "a", days: 1 }, { id: "d" }],
  });
});

describe("a follow-up", () => {
  const course = [
    exercise("answered", [[A, B]]),
    exercise("tied-again", [[A, B]]),
    exercise("far", [[A], [C]], { topic: "laziness" }),
    exercise("apart", [[A], [B]]),
  ];
  const learner = learnerAfter([wrong("answered", [A, B])]);
  const situation = situationOf(learner, course, day(0));

  it("separates tied beliefs", () => {
    expect(chooseFollowUp(situation, [[A], [B]], "answered")).toEqual({
      exerciseId: "apart",
      reason: { kind: "separate", misconceptions: [A, B] },
    });
  });

  it("stays within reach after an answer, and goes beyond it for a belief asked for by name", () => {
    expect(chooseFollowUp(situation, [[A]], "answered")?.exerciseId).toBe("apart");
    expect(chooseFollowUp(situation, [[C]], "answered")).toBeNull();
    expect(chooseFollowUp(situation, [[C]], null)?.exerciseId).toBe("far");
  });

  it("falls back on the belief's topic while profiles are being worked out", () => {
    const bare = course.map((it) => ({ ...it, profile: null }));
    const early = situationOf(learner, bare, day(0));
    expect(chooseFollowUp(early, [["generator-is-eager"]], null)?.exerciseId).toBe("far");
  });

  it("is none when nothing explains the answer", () => {
    expect(chooseFollowUp(situation, [], "answered")).toBeNull();
  });
});

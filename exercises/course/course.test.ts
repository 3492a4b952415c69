import { beforeAll, describe, expect, test } from "vitest";
import { firstSight } from "@/components/diagram/testing/compared";
import { claimSentence } from "@/engine/diagnosis/claims";
import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { type Audit, auditClaims } from "@/engine/diagnosis/testing/truth";
import { sharedEngine } from "@/engine/engine";
import { hasNativePython, runNatively } from "@/engine/testing/native";
import type { Run } from "@/engine/types";
import { divergencesIn } from "../divergence";
import type { Exercise, Variant } from "../exercise";
import type { BelievedKey } from "../kinds/kind";
import { KIND_IDS, KINDS } from "../kinds/registry";
import { findKey, findOutcomes, type FoundKey } from "../prepare";
import { profileOf } from "../profile";
import type { Profile } from "../types";
import { nearTwinOf, variantCount, variantOf } from "../variants";
import { TOPIC_IDS, TOPICS } from "./curriculum";
import { courseExercises, courseProblems } from "./load";
import { skeletonOf } from "./testing/skeleton";

/** Holders of these expect a change to show where it does not. */
const OVERCAUTIOUS: MisconceptionId[] = [
  "names-linked",
  "parameter-linked",
  "container-tracks-name",
  "name-tracks-slot",
  "loop-variable-writes-back",
  "plus-mutates",
  "immutables-mutate",
  "copy-is-alias",
  "one-scope",
  "name-holds-formula",
  "result-replaces-argument",
  "equal-literals-shared",
  "instance-assigns-class",
];

/** These are about a whole function or block, so nothing need differ yet at the line that they name. */
const OF_A_SCOPE: MisconceptionId[] = ["one-scope", "block-scope"];

interface RunVariant {
  variant: Variant;
  /** The variant as a program that any Python can run, and its run in the engine. */
  script: string;
  run: Run;
  answer: string;
}

interface RunExercise extends Exercise, Profile {
  /** What the learner sees of the first variant, without prompts or markers. */
  program: string;
  variants: RunVariant[];
  found: FoundKey;
  outcomes: BelievedKey[];
  /** What the first variant's trace says against each claim of a model that it can speak to. */
  audits: Audit[];
}

async function runExercise(exercise: Exercise): Promise<RunExercise> {
  const [engine, kind] = [sharedEngine(), KINDS[exercise.kind]];
  const variants: RunVariant[] = [];
  for (let number = 0; number < variantCount(exercise); number++) {
    const variant = variantOf(exercise, number);
    const { keyed, run } = await findKey(engine, variant, {});
    const script = kind.standalone?.(keyed) ?? keyed.script;
    const answer = kind.answerText(kind.answerOf(keyed.key, keyed), variant);
    variants.push({
      variant,
      script,
      answer,
      run: keyed.scaffold ? await engine.run(script) : run,
    });
  }
  const first = variantOf(exercise, 0);
  const found = await findKey(engine, first, {});
  const outcomes = await findOutcomes(engine, first, found, { everywhereOnly: true });
  const audits = await auditClaims(
    engine,
    found.keyed.source,
    outcomes.flatMap(({ hypotheses }) => hypotheses),
  );
  return {
    ...exercise,
    ...profileOf(outcomes),
    program: found.keyed.script,
    variants,
    found,
    outcomes,
    audits,
  };
}

/** The lines of an answer that a hint quotes, and that the program does not show anyway. */
function leakedLines(hint: string, answer: string, code: string): string[] {
  const words = ` ${hint.replace(/[`\s]+/g, " ")} `;
  return answer
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line.length > 1 && !code.includes(line))
    .filter((line) => [..." .,?:"].some((end) => words.includes(` ${line}${end}`)));
}

/** What is wrong with the two pictures of each belief that an exercise detects. */
async function faultsOfPictures(exercise: RunExercise): Promise<string[]> {
  const { id, detects, found, outcomes } = exercise;
  const divergenceOf = divergencesIn(sharedEngine(), found.keyed);
  async function faultOf(belief: MisconceptionId, among: BelievedKey[]): Promise<string | null> {
    const hypothesis = among
      .flatMap(({ hypotheses }) => hypotheses)
      .find(({ beliefs }) => beliefs.length === 1 && beliefs[0]?.id === belief);
    const divergence = hypothesis && (await divergenceOf(hypothesis));
    if (!divergence || !firstSight(divergence).differs) return "the pictures are the same";
    const { line, shownAt } = divergence;
    const headline = Number(/\(line (\d+)/.exec(claimSentence(hypothesis) ?? "")?.[1]);
    const isOneLine = line === headline && (shownAt === line || OF_A_SCOPE.includes(belief));
    return isOneLine ? null : `headline ${headline}, caption ${line}, pictures ${shownAt}`;
  }
  const faults: string[] = [];
  for (const belief of detects) {
    // The quick search names the belief's first site. Only the whole one finds the site that matters.
    const fault =
      (await faultOf(belief, outcomes)) &&
      (await faultOf(
        belief,
        await findOutcomes(sharedEngine(), variantOf(exercise, 0), found, {}),
      ));
    if (fault) faults.push(`${id}, ${belief}: ${fault}`);
  }
  return faults;
}

let course: RunExercise[];
const idsOf = (holds: (exercise: RunExercise) => boolean) =>
  course.filter(holds).map(({ id }) => id);

beforeAll(async () => {
  course = await Promise.all(courseExercises().map(({ exercise }) => runExercise(exercise)));
}, 600_000);

describe("the whole course", () => {
  test("has 150 exercises, and no file that fails to load", () => {
    expect(courseProblems()).toEqual([]);
    expect(course.length).toBeGreaterThanOrEqual(150);
  });

  test.each(TOPIC_IDS)("%s has ten exercises, from one idea to a real bug", (topic) => {
    const levels = course.filter((each) => each.topic === topic).map(({ level }) => level);
    expect(levels.length).toBeGreaterThanOrEqual(10);
    expect([...new Set(levels)]).toEqual([1, 2, 3]);
  });

  test("covers every behaviour twice, and in its own topic", () => {
    const lacking = TOPICS.flatMap(({ id: topic, behaviours }) =>
      behaviours.filter((behaviour) => {
        const covering = course.filter(({ covers }) => covers.includes(behaviour));
        return covering.length < 2 || !covering.some((each) => each.topic === topic);
      }),
    );
    expect(
      lacking,
      `List each of these under "covers" in two exercises, one of them in its topic`,
    ).toEqual([]);
  });

  test.each(MISCONCEPTION_IDS)("detects %s three times, once apart from all others", (id) => {
    expect(idsOf(({ detects }) => detects.includes(id)).length).toBeGreaterThanOrEqual(3);
    expect(course.flatMap(({ groups }) => groups)).toContainEqual([id]);
  });

  test.each(KIND_IDS)("uses the kind %s eight times", (kind) => {
    expect(idsOf((each) => each.kind === kind).length).toBeGreaterThanOrEqual(8);
  });

  test("has 100 exercises with variants", () => {
    expect(idsOf(({ variants }) => variants.length > 1).length).toBeGreaterThanOrEqual(100);
  });

  test("has 60 exercises with a contrast, and each near twin has an answer and a reason of its own", () => {
    expect(idsOf(({ contrast }) => contrast !== null).length).toBeGreaterThanOrEqual(60);
    const alike = idsOf((exercise) =>
      exercise.variants.some(({ variant, answer }) => {
        const twin = exercise.variants[nearTwinOf(exercise, variant.number) ?? -1];
        return twin?.answer === answer || twin?.variant.explanation === variant.explanation;
      }),
    );
    expect(
      alike,
      'Each value under "contrast" needs another answer, and its own "## Explanation N"',
    ).toEqual([]);
  });

  test("has exercises in most topics where only the cautious guess is wrong", () => {
    const unshared = course.filter(
      ({ detects }) => detects.length > 0 && detects.every((id) => OVERCAUTIOUS.includes(id)),
    );
    expect(unshared.length).toBeGreaterThanOrEqual(25);
    expect(new Set(unshared.map(({ topic }) => topic)).size).toBeGreaterThanOrEqual(10);
  });

  test("has no program twice under other names, and no title twice", () => {
    const duplicates = (keyOf: (exercise: RunExercise) => string) => {
      const seen = new Map<string, string[]>();
      for (const each of course) seen.set(keyOf(each), [...(seen.get(keyOf(each)) ?? []), each.id]);
      return [...seen.values()].filter((ids) => ids.length > 1);
    };
    expect(
      duplicates(({ program }) => skeletonOf(program)),
      "These programs differ only in names and constants. Change what one of them does",
    ).toEqual([]);
    expect(
      duplicates(({ title }) => title),
      "These exercises have the same title. Give one of them another",
    ).toEqual([]);
  });
});

describe("each exercise", () => {
  test("says which behaviours it covers", () => {
    const advice = course
      .filter(({ covers }) => covers.length === 0)
      .map(({ id, topic }) => {
        const behaviours = TOPICS.find((each) => each.id === topic)?.behaviours ?? [];
        return `${id}: add "covers: [ID]" to its settings, with one or more of ${behaviours.join(", ")}`;
      });
    expect(advice).toEqual([]);
  });

  test("has a prompt, a hint and an explanation, with every $name filled in", () => {
    const isComplete = ({ variant: { prompt, hints, explanation } }: RunVariant) =>
      hints.length > 0 && [prompt, explanation, ...hints].every((text) => /^[^$]{15,}$/.test(text));
    expect(
      idsOf(({ variants }) => !variants.every(isComplete)),
      'Write a question, a "## Hint" and an "## Explanation", each of 15 characters or more, with no "$" left in it',
    ).toEqual([]);
  });

  test("gets only sentences that are true of its program, from every model", () => {
    const audits = course.flatMap(({ id, audits }) => audits.map((audit) => ({ id, ...audit })));
    expect(
      audits.filter(({ fault }) => fault),
      "A model says something untrue of this program. Mend the model: see docs/models.md",
    ).toEqual([]);
    expect(audits.filter(({ isTyped }) => isTyped).length).toBeGreaterThan(200);
  });

  test("keeps to the course's words", () => {
    const foreign =
      /\b(pointers?|by (value|reference)|primitives?|reassign\w*|modif(y|ies|ied))\b/i;
    expect(
      idsOf(({ hints, explanation }) => foreign.test([...hints, explanation].join())),
      `Use the words of docs/glossary.md, and nothing that matches ${foreign}`,
    ).toEqual([]);
  });

  test("has no part of its answer in a hint, unless the program shows it already", () => {
    const leaks = course.flatMap(({ variants }) =>
      variants.flatMap(({ variant: { id, kind, code, solution, hints }, run }) => {
        const answer = kind === "repair" ? solution : `${run.stdout}\n${run.error?.type ?? ""}`;
        return leakedLines(hints.join(" "), answer, code).map((line) => `${id}: ${line}`);
      }),
    );
    expect([...new Set(leaks)], "Take these lines of the answer out of the hints").toEqual([]);
  });

  test("has variants that cannot all be answered alike", () => {
    const isMonotonous = ({ variants }: RunExercise) =>
      variants.length > 1 && new Set(variants.map(({ answer }) => answer)).size === 1;
    expect(idsOf(isMonotonous), "Let a value that varies show in the answer").toEqual([]);
  });

  test("draws each belief that it detects unlike Python, at the line of the headline", async () => {
    expect(
      (await Promise.all(course.map(faultsOfPictures))).flat(),
      "The picture of this belief does not show where it parts from Python. Simplify the program, or mend the model",
    ).toEqual([]);
  }, 600_000);

  test("prints the same in native Python, in every variant", ({ skip }) => {
    skip(!hasNativePython, "there is no python3 on the PATH to compare with");
    const portable = course.flatMap(({ cpythonOnly, variants }) => (cpythonOnly ? [] : variants));
    const native = runNatively(portable.map(({ script }) => script));
    for (const [index, { variant, run }] of portable.entries()) {
      expect(
        native[index],
        `${variant.id}, variant ${variant.number}: python3 gives another result. Change the program, or set cpythonOnly`,
      ).toEqual({
        stdout: run.stdout,
        error: run.error?.type ?? null,
      });
    }
  });
});

test("a skeleton hides names and constants, and nothing else", () => {
  const skeleton = skeletonOf("a = [1, 2]\nb = a\nb.append(3)\nprint(a)");
  expect(skeletonOf("xs = ['x']  # one\nys = xs\n\nys.append('y')\nprint(xs)")).toBe(skeleton);
  expect(skeletonOf("a = [1, 2]\nb = a\nb.append(3)\nprint(b)")).not.toBe(skeleton);
  expect(skeletonOf("a = [1, 2]\nb = a\nb.remove(3)\nprint(a)")).not.toBe(skeleton);
  expect(skeletonOf("if a:\n  b\n  c")).not.toBe(skeletonOf("if a:\n  b\nc"));
});

test("a hint that quotes the output is noticed", () => {
  const code = "a = [1]\na.append(2)\nprint(a)";
  expect(leakedLines("Could it be `[1,\n2]`?", "[1, 2]\n", code)).toEqual(["[1, 2]"]);
  expect(leakedLines("What does `append` do to `[1]`?", "[1, 2]\n", code)).toEqual([]);
});

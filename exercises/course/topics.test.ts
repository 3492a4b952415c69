import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedEngine } from "@/engine/engine";
import { packagePath } from "@/engine/package-root";
import { hasNativePython, runNatively } from "@/engine/testing/native";
import { checkExercise } from "../check/check";
import { TOPIC_IDS, TOPICS } from "./curriculum";
import { FALSE_CLAIMS, type FalseClaimId } from "./false-claims";
import { lessonPrograms, parseLesson } from "./lesson";

/** Half of the five minutes, at 200 words a minute. The other half goes on predicting. */
const MOST_WORDS = 500;

/** The line of output that could not appear if the claim were true. */
const REFUTATIONS: Record<FalseClaimId, string> = {
  "numbers-are-copied": "True",
  "passes-by-reference": "[1] [2]",
  "append-copies": "[[1, 2]]",
  "augmented-is-shorthand": "[1, 2] [1]",
  "augmented-item-is-shorthand": "[0, 1]",
  "slice-assignment-builds-nothing": "[2, 3, 4]",
  "del-slice-deletes-copy": "[]",
  "del-frees": "[1, 2, 3]",
  "printing-a-cycle-crashes": "['go', [...]]",
  "tuples-have-iadd": "False",
  "equal-ids": "True",
};

const programs = TOPICS.flatMap(({ lesson }) => lessonPrograms(lesson));

test("each folder of exercises has a lesson in content/topics, and each lesson a folder", () => {
  expect(TOPIC_IDS.toSorted()).toEqual(readdirSync(packagePath("content", "exercises")).sort());
});

test("no two topics have the same order or the same behaviour", () => {
  const stated = TOPICS.flatMap(({ order, behaviours }) => [order, ...behaviours]);
  expect(stated.filter((each, index) => stated.indexOf(each) !== index)).toEqual([]);
});

test("every topic but the first requires a topic, and only earlier ones", () => {
  TOPICS.forEach(({ id, requires }, place) => {
    expect(requires.length > 0, id).toBe(place > 0);
    expect(TOPIC_IDS.slice(0, place), id).toEqual(expect.arrayContaining(requires));
  });
});

describe.each(TOPICS)("the lesson on $id", ({ lesson }) => {
  const text = parseLesson(lesson)
    .map((block) => (block.type === "text" ? block.markdown : block.explanation))
    .join("\n");

  test("is short, starts with a prediction, and has a stepper", () => {
    const types = lessonPrograms(lesson).map(({ type }) => type);
    expect(types[0]).toBe("predict");
    expect(types).toContain("stepper");
    expect(text.split(/\s+/).length).toBeLessThanOrEqual(MOST_WORDS);
  });

  test("has no output written by hand", () => {
    expect(text).not.toMatch(/^(```|~~~| {4}|>>>)/m);
    for (const { source } of lessonPrograms(lesson)) expect(source).not.toContain("#");
  });

  test("has only programs that would pass as exercises", async () => {
    for (const { source, cpythonOnly } of lessonPrograms(lesson)) {
      const markdown = `---\ncpythonOnly: ${cpythonOnly}\n---\n# Program\n\n~~~python\n${source}~~~\n`;
      expect((await checkExercise(sharedEngine(), markdown)).problems, source).toEqual([]);
    }
  });
});

test.each(Object.keys(FALSE_CLAIMS) as FalseClaimId[])("a program refutes %s", async (claim) => {
  const runs = await Promise.all(
    programs
      .filter(({ refutes }) => refutes === claim)
      .map(({ source }) => sharedEngine().run(source)),
  );
  expect(runs.flatMap(({ stdout }) => stdout.split("\n"))).toContain(REFUTATIONS[claim]);
});

test("the lessons' programs print the same in native Python", async ({ skip }) => {
  skip(!hasNativePython, "there is no python3 on the PATH to compare with");
  const sources = programs.flatMap(({ source, cpythonOnly }) => (cpythonOnly ? [] : source));
  const runs = await Promise.all(sources.map((source) => sharedEngine().run(source)));
  expect(runNatively(sources)).toEqual(
    runs.map(({ stdout, error }) => ({ stdout, error: error?.type ?? null })),
  );
});

/** Records what NumPy itself makes of the tests' programs, for machines that do not have it. */
import { sharedEngine } from "@/engine/engine";
import { importsNumpy } from "@/engine/numpy/imports";
import { learnersPrograms, record } from "@/engine/numpy/testing/real";
import { TOPICS } from "@/exercises/course/curriculum";
import { lessonPrograms } from "@/exercises/course/lesson";
import { courseExercises } from "@/exercises/course/load";
import { KINDS } from "@/exercises/kinds/registry";
import { findKey } from "@/exercises/prepare";
import { variantCount, variantOf } from "@/exercises/variants";

const sources = [
  ...learnersPrograms().values(),
  ...TOPICS.flatMap(({ lesson }) => lessonPrograms(lesson)).map(({ source }) => source),
];
for (const { exercise } of courseExercises().filter(({ markdown }) => importsNumpy(markdown))) {
  for (let number = 0; number < variantCount(exercise); number++) {
    const variant = variantOf(exercise, number);
    const { keyed } = await findKey(sharedEngine(), variant, {});
    sources.push(KINDS[variant.kind].standalone?.(keyed) ?? keyed.script);
  }
}
record([...new Set(sources.filter(importsNumpy))]);

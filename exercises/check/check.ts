import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { EngineCallError, type Engine } from "@/engine/engine";
import { LIMITS } from "@/engine/limits";
import type { JobOptions, Run } from "@/engine/types";
import { ExerciseError } from "../errors";
import type { Exercise, Variant } from "../exercise";
import { placedInFile } from "../format/blocks";
import { uncalledChecks } from "../format/uncalled-checks";
import { longFloatsIn } from "../judging/floats";
import { KINDS } from "../kinds/registry";
import { parseExercise } from "../parse";
import { failureOf, findKey, findOutcomes, type FoundKey } from "../prepare";
import { profileOf } from "../profile";
import type { Problem, Profile } from "../types";
import { variantCount, variantOf } from "../variants";
import { findAccident, findRaised, valuesOf, withSyntaxAdvice, type Raised } from "./accidents";
import { findDependence } from "./dependence";
import { commentWarnings, shownTextWarnings } from "./shown-text";
import { dollarWarnings, imageFindings, unusedOptions, type ImageCheck } from "./text-findings";

export interface CheckedVariant {
  /** The variant as a program that any Python can run. */
  script: string;
  run: Run;
}

export interface CheckedExercise extends Profile {
  exercise: Exercise | null;
  /** In order, up to the first that has a problem. */
  variants: CheckedVariant[];
  /** How many variants, from the first, ran without a problem. */
  sound: number;
  problems: Problem[];
  /** Worth a look, but no bar to using the exercise. */
  warnings: Problem[];
}

interface CheckOptions extends JobOptions {
  file?: string;
  checkImage?: ImageCheck;
  /** A missing image or a faulty list of options is only a warning. An older release took both. */
  lenient?: boolean;
}

/** Parses an exercise and runs its variants. The profile is the first variant's. */
export async function checkExercise(
  engine: Engine,
  markdown: string,
  { file, checkImage = () => "It is missing.", lenient, ...job }: CheckOptions = {},
): Promise<CheckedExercise> {
  const { exercise, problems, isIncomplete } = parseExercise(markdown, file);
  const checked: CheckedExercise = {
    exercise,
    variants: [],
    sound: 0,
    problems,
    warnings: [],
    detects: [],
    groups: [],
  };
  if (!exercise) return checked;

  const images = await imageFindings(markdown, checkImage);
  const flaws: Problem[] = [];
  const raised: Raised[] = [];
  for (let number = 0; !isIncomplete && number < variantCount(exercise); number++) {
    const variant = variantOf(exercise, number);
    const faults = await checkVariant(engine, variant, { checked, flaws, raised }, job).catch(
      (error: unknown) => {
        if (error instanceof ExerciseError) return [error.problem];
        if (!(error instanceof EngineCallError)) throw error;
        return [
          {
            line: variant.lines.code,
            message: "The program is too large or too deeply nested to be read.",
          },
        ];
      },
    );
    problems.push(
      ...faults
        .map((fault) => withSyntaxAdvice(exercise, variant, fault))
        .map((fault) => naming(variant, placedInFile(exercise, fault))),
    );
    // The other variants would only repeat it, and a slow program would take its time again.
    if (faults.length > 0) break;
    checked.sound++;
  }
  const stdout = checked.variants[0]?.run.stdout ?? "";
  const accident = findAccident(exercise, raised);
  checked.warnings = [
    ...(accident ? [placedInFile(exercise, accident)] : []),
    ...(checked.sound === variantCount(exercise)
      ? [
          ...(accident ? [] : undetected(exercise, checked.groups)),
          ...floatNoise(exercise, checked.variants),
          ...uncalledChecks(exercise),
        ]
      : []),
    ...[...dollarWarnings(exercise), ...commentWarnings(exercise, stdout)].map((warning) =>
      placedInFile(exercise, warning),
    ),
    ...unusedOptions(exercise),
    ...shownTextWarnings(markdown, exercise, stdout),
    ...images.warnings,
  ];
  (lenient ? checked.warnings : problems).push(...flaws, ...images.problems);
  return checked;
}

/** Adds what it learns to `checked`, `flaws` and `raised`, and gives the variant's problems. */
async function checkVariant(
  engine: Engine,
  variant: Variant,
  { checked, flaws, raised }: { checked: CheckedExercise; flaws: Problem[]; raised: Raised[] },
  job: JobOptions,
): Promise<Problem[]> {
  const kind = KINDS[variant.kind];
  const found = await findKey(engine, variant, job);
  const script = kind.standalone?.(found.keyed) ?? found.keyed.script;
  const run = found.keyed.scaffold ? await engine.run(script, job) : found.run;
  checked.variants.push({ script, run });

  const failure = failureOf(variant, found.keyed, found.run) ?? overlongAnswer(variant, found);
  if (failure) return [failure];
  const faults = await kind.faults(found.keyed, { engine, job, variant, withheld: false });
  if (faults.length > 0) return faults;
  const error = await findRaised(engine, variant, { keyed: found.keyed, run }, job);
  if (error) raised.push({ variant, error });
  if (flaws.length === 0)
    flaws.push(...(kind.flaws?.(found.keyed, variant) ?? []).map((flaw) => naming(variant, flaw)));
  if (variant.number === 0) {
    const outcomes = await findOutcomes(engine, variant, found, { ...job, everywhereOnly: true });
    Object.assign(checked, profileOf(outcomes));
  }
  return findDependence(engine, variant, found, job);
}

function overlongAnswer(variant: Variant, { keyed }: FoundKey): Problem | null {
  const kind = KINDS[variant.kind];
  const text = kind.answerText(kind.answerOf(keyed.key, keyed), variant);
  const message = `The right answer is over the size limit of an answer, ${LIMITS.answerBytes / 1024} KB.`;
  return Buffer.byteLength(text) > LIMITS.answerBytes
    ? { line: variant.lines.code, message }
    : null;
}

function naming(variant: Variant, problem: Problem): Problem {
  return variant.number === 0
    ? problem
    : { ...problem, message: `With ${valuesOf(variant)}: ${problem.message}` };
}

function undetected({ kind, lines }: Exercise, groups: MisconceptionId[][]): Problem[] {
  if (groups.length > 0 || !KINDS[kind].agreement) return [];
  const message =
    "It detects no misconception: every model gives the right answer, so no wrong one can be explained.";
  return [{ line: lines.code, message }];
}

function floatNoise({ kind, lines }: Exercise, variants: CheckedVariant[]): Problem[] {
  const [float] = variants.flatMap(({ run }) => longFloatsIn(run.stdout));
  if (!float || !KINDS[kind].agreement) return [];
  const message = `The answer holds ${float}, whose last digits are float noise that no learner can predict. Use whole numbers, halves or round().`;
  return [{ line: lines.code, message }];
}

import { createHash } from "node:crypto";
import type { Declaration, Exercise, Variant } from "./exercise";

// Attempts store only a variant's number, so neither this limit nor the dealing may ever change.
const MOST_VARIANTS = 24;

// `${$}` is a plain dollar sign. `$$` cannot be: `$$price` is a dollar sign and a value.
const PLACEHOLDER = /\$(?:\{([A-Za-z_]\w*|\$)\}|([A-Za-z_]\w*))/g;

const dealt = new WeakMap<Declaration[], number[][]>();

/** How many variants in a row differ in the contrast alone. It is 1 where there is none. */
export function contrastCount({ contrast }: Pick<Exercise, "contrast">): number {
  return contrast?.rows.length ?? 1;
}

export function variantCount(exercise: Exercise): number {
  const size = contrastCount(exercise);
  const most = Math.floor(MOST_VARIANTS / size);
  const groups = exercise.vary.reduce((count, { rows }) => Math.min(count * rows.length, most), 1);
  // Practice and assignments take half of the variants each, and near twins belong in one half.
  return size * (size > 1 && groups > 1 ? groups - (groups % 2) : groups);
}

/** The variant with the same values and the contrast's next one. Null where there is no contrast. */
export function nearTwinOf(exercise: Exercise, number: number): number | null {
  const size = contrastCount(exercise);
  return size > 1 ? number - (number % size) + ((number + 1) % size) : null;
}

/** Variant 0 takes the first value of each declaration. Numbers past the last wrap around. */
export function variantOf(exercise: Exercise, n: number): Variant {
  const { vary, contrast, contrastExplanations, ...content } = exercise;
  const [count, size] = [variantCount(exercise), contrastCount(exercise)];
  const number = ((Math.trunc(n) % count) + count) % count;
  const picks = deal(vary, count / size)[Math.floor(number / size)] ?? [];
  const values = new Map(vary.flatMap((each, index) => valuesAt(each, picks[index] ?? 0)));
  const fill = (text: string) =>
    text.replace(PLACEHOLDER, (whole, braced, bare) =>
      braced === "$" ? "$" : (values.get(braced ?? bare) ?? whole),
    );
  // A contrast's value may use the names under `vary`.
  for (const [name, value] of contrast ? valuesAt(contrast, number % size) : [])
    values.set(name, fill(value));
  const explanations = [contrastExplanations[number % size], content.explanation];
  return {
    ...content,
    number,
    values: Object.fromEntries(values),
    title: fill(content.title),
    prompt: fill(content.prompt),
    hints: content.hints.map(fill),
    explanation: fill(explanations.filter(Boolean).join("\n\n")),
    code: fill(content.code),
    passages: content.passages.map((each) => ({ ...each, markdown: fill(each.markdown) })),
    options: content.options.map((each) => ({ ...each, text: fill(each.text) })),
    checks: fill(content.checks),
    solution: fill(content.solution),
  };
}

function valuesAt({ names, rows }: Declaration, row: number): [string, string][] {
  return names.map((name, column) => [name, rows[row]?.[column] ?? ""]);
}

/** Every name written as `$name`, declared or not. */
export function namesUsed(exercise: Exercise): Set<string> {
  const { title, prompt, hints, explanation, code, checks, solution } = exercise;
  const others = [
    ...exercise.contrastExplanations,
    ...(exercise.contrast?.rows.flat() ?? []),
    ...exercise.passages.map(({ markdown }) => markdown),
    ...exercise.options.map((option) => option.text),
  ];
  const text = [title, prompt, ...hints, explanation, code, checks, solution, ...others].join("\n");
  return new Set([...text.matchAll(PLACEHOLDER)].map(([, braced, bare]) => braced ?? bare ?? ""));
}

/** Each declaration deals from its own deck, so all its rows come up before any comes twice. */
function deal(vary: Declaration[], count: number): number[][] {
  const known = dealt.get(vary);
  if (known) return known;
  const decks = vary.map(({ rows }, index) => deck(rows.length, index));
  const hands = new Map<string, number[]>();
  while (hands.size < count) {
    const hand = decks.map((each) => each.next().value);
    hands.set(hand.join(), hand);
  }
  dealt.set(vary, [...hands.values()]);
  return [...hands.values()];
}

function* deck(size: number, seed: number): Generator<number, never> {
  for (let drawn = 0; ;) {
    const left = Array.from({ length: size }, (_, row) => row);
    for (; left.length > 0; drawn++) {
      const chance = createHash("sha256").update(`${seed} ${drawn}`).digest().readUInt32BE();
      yield* left.splice(drawn === 0 ? 0 : chance % left.length, 1);
    }
  }
}

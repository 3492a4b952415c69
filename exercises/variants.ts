import { createHash } from "node:crypto";
import type { Declaration, Exercise, Variant } from "./exercise";

// Attempts store only a variant's number, so neither this limit nor the dealing may ever change.
const MOST_VARIANTS = 24;

const PLACEHOLDER = /\$(?:\{([A-Za-z_]\w*)\}|([A-Za-z_]\w*))/g;

const dealt = new WeakMap<Declaration[], number[][]>();

export function variantCount({ vary }: Exercise): number {
  return vary.reduce((count, { rows }) => Math.min(count * rows.length, MOST_VARIANTS), 1);
}

/** Variant 0 takes the first value of each declaration. Numbers past the last wrap around. */
export function variantOf(exercise: Exercise, n: number): Variant {
  const { vary, ...content } = exercise;
  const count = variantCount(exercise);
  const number = ((Math.trunc(n) % count) + count) % count;
  const picks = deal(vary, count)[number] ?? [];
  const values = new Map(
    vary.flatMap(({ names, rows }, index) =>
      names.map((name, column) => [name, rows[picks[index] ?? 0]?.[column] ?? ""] as const),
    ),
  );
  const fill = (text: string) =>
    text.replace(PLACEHOLDER, (whole, braced, bare) => values.get(braced ?? bare) ?? whole);
  return {
    ...content,
    number,
    values: Object.fromEntries(values),
    title: fill(content.title),
    prompt: fill(content.prompt),
    hints: content.hints.map(fill),
    explanation: fill(content.explanation),
    code: fill(content.code),
    checks: fill(content.checks),
    solution: fill(content.solution),
  };
}

/** Every name written as `$name`, declared or not. */
export function namesUsed(exercise: Exercise): Set<string> {
  const { title, prompt, hints, explanation, code, checks, solution } = exercise;
  const text = [title, prompt, ...hints, explanation, code, checks, solution].join("\n");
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

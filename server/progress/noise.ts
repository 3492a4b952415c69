/**
 * How lost a learner is. Someone who is lost often matches a model by accident, so it takes more of
 * their answers to show a belief. Older answers count for less.
 */
export interface Noise {
  answers: number;
  /** The misses that no held belief accounts for, by weight. */
  misses: number;
}

/** A miss that fits a belief in doubt may yet turn out to be no accident. */
const WEIGHT = { accounted: 0, inDoubt: 0.5, unexplained: 1 };
const FADING = 0.97;
const ANSWERS_ON_TRUST = 4;
/** Each share of misses that is reached asks for one sign more. */
const NOISY_FROM = [0.04, 0.1];

export function noNoise(): Noise {
  return { answers: ANSWERS_ON_TRUST, misses: 0 };
}

/** A right answer is `accounted` for too. */
export function addAnswer(noise: Noise, kind: keyof typeof WEIGHT): void {
  noise.answers = FADING * noise.answers + 1;
  noise.misses = FADING * noise.misses + WEIGHT[kind];
}

function missesBeside({ misses }: Noise, signs: number): number {
  return Math.max(0, misses - WEIGHT.inDoubt * signs);
}

/** The signs of a belief that has become held were no accidents. */
export function accountFor(noise: Noise, signs: number): void {
  noise.misses = missesBeside(noise, signs);
}

/** How many signs a belief needs beyond the usual. Its own `signs` are not held against it. */
export function extraSigns(noise: Noise, signs: number): number {
  return NOISY_FROM.filter((share) => missesBeside(noise, signs) >= share * noise.answers).length;
}

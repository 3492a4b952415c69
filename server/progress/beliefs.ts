import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Evidence } from "./evidence";
import { accountFor, addAnswer, extraSigns, noNoise, type Noise } from "./noise";

export type Standing = "untested" | "clear" | "suspected" | "held" | "fading" | "gone";

export interface BeliefState {
  standing: Standing;
  /** That the learner holds the belief. */
  probability: number;
  everHeld: boolean;
  /** An answer has counted against it. */
  everRefuted: boolean;
  /** Answers that pointed to it since the last that counted against it. */
  signs: number;
  /** The exercises answered rightly, unaided, since the belief last showed. At most `PROOFS_NEEDED`. */
  proofs: readonly string[];
}

const NOISE = Symbol.for("namesake.noise");

export type Beliefs = Record<MisconceptionId, BeliefState> & { [NOISE]: Noise };

/** Right first answers, on different exercises that detect a held belief, after which it is gone. */
const PROOFS_NEEDED = 2;

/** One answer may be a slip that happens to match a model. */
const SIGNS_NEEDED = 2;

const PRIOR = 0.15;
const HELD_FROM = 0.9;
const SUSPECTED_FROM = 0.3;
/** People learn and forget, so no run of answers may make the estimate immovable. */
const FLOOR = 0.004;
const CEILING = 0.97;
/** A belief that was held once comes back more readily than one that never was. */
const ONCE_GONE = 0.08;
/** How often a wrong answer matches a model by accident. */
const COINCIDENCE = 0.05;

/** Likelihood ratios: how much likelier the answer is from someone who holds the belief. */
const RIGHT = 0.15;
const RIGHT_BUT_AIDED = 0.5;
/** Weak, because one belief can hide another's effect. */
const EXPLAINED_BY_ANOTHER = 0.6;

export function initialBeliefs(): Beliefs {
  const beliefs: Beliefs = { [NOISE]: noNoise() };
  for (const id of MISCONCEPTION_IDS) {
    beliefs[id] = {
      standing: "untested",
      probability: PRIOR,
      everHeld: false,
      everRefuted: false,
      signs: 0,
      proofs: [],
    };
  }
  return beliefs;
}

/** One that `observe` may change while others still read the original. */
export function copyBeliefs(beliefs: Beliefs): Beliefs {
  const copy: Beliefs = { [NOISE]: { ...beliefs[NOISE] } };
  for (const id of MISCONCEPTION_IDS) copy[id] = { ...stateOf(beliefs, id) };
  return copy;
}

export function stateOf(beliefs: Beliefs, id: MisconceptionId): BeliefState {
  const state = beliefs[id];
  if (!state) throw new Error(`${id} is no misconception.`);
  return state;
}

export function beliefsAfter(history: Iterable<Evidence>): Beliefs {
  const beliefs = initialBeliefs();
  for (const evidence of history) observe(beliefs, evidence);
  return beliefs;
}

/** Hears that an answer has changed how the learner stands on a belief. */
export type OnMove = (id: MisconceptionId, from: Standing, to: Standing) => void;

/** Updates `beliefs` in place: a dashboard replays every attempt of a class. */
export function observe(beliefs: Beliefs, evidence: Evidence, onMove?: OnMove): void {
  if (evidence.firstTry && evidence.detects.length > 0)
    addAnswer(beliefs[NOISE], noiseOf(beliefs, evidence));
  if (evidence.firstTry && evidence.correct) {
    change(beliefs, evidence.detects, countAgainst, evidence, onMove);
  } else if (evidence.firstTry && evidence.explanations.length > 0) {
    countDiagnosis(beliefs, evidence, onMove);
  }
  if (evidence.confirmed) change(beliefs, evidence.confirmed, hold, beliefs[NOISE], onMove);
}

/** Every change of a standing goes through here. */
function change<Cause>(
  beliefs: Beliefs,
  ids: readonly MisconceptionId[],
  rule: (state: BeliefState, cause: Cause) => void,
  cause: Cause,
  onMove: OnMove | undefined,
): void {
  for (const id of ids) {
    const state = stateOf(beliefs, id);
    const before = state.standing;
    rule(state, cause);
    if (state.standing !== before) onMove?.(id, before, state.standing);
  }
}

function noiseOf(beliefs: Beliefs, evidence: Evidence): Parameters<typeof addAnswer>[1] {
  if (evidence.correct) return "accounted";
  const told = toldBy(evidence);
  if (told.length === 0) return "unexplained";
  return told.every((id) => isHeld(stateOf(beliefs, id))) ? "accounted" : "inDoubt";
}

/** The beliefs that the learner was told, for which alone the answer counts. */
export function toldBy({ confirmed, explanations }: Evidence): readonly MisconceptionId[] {
  return confirmed ?? explanations[0] ?? [];
}

/** The rivals of the belief that was told become likelier too, so that practice asks about them. */
function countDiagnosis(beliefs: Beliefs, evidence: Evidence, onMove: OnMove | undefined): void {
  const named = namedBy(evidence.explanations);
  const ratios = named.map((id) => likelihoodRatio(beliefs, evidence.explanations, id));
  named.forEach((id, index) => weigh(stateOf(beliefs, id), ratios[index] ?? 1));
  change(beliefs, toldBy(evidence), countFor, beliefs[NOISE], onMove);
  const unnamed = evidence.detects.filter((id) => !named.includes(id));
  change(beliefs, unnamed, passOver, null, onMove);
}

export function namedBy(explanations: Evidence["explanations"]): MisconceptionId[] {
  const named: MisconceptionId[] = [];
  for (const explanation of explanations) {
    for (const id of explanation) if (!named.includes(id)) named.push(id);
  }
  return named;
}

/** A noisy OR over the explanations, so a belief that is already held explains its rivals away. */
function likelihoodRatio(
  beliefs: Beliefs,
  explanations: Evidence["explanations"],
  id: MisconceptionId,
): number {
  let noneIfHeld = 1;
  let noneIfNot = 1;
  for (const explanation of explanations) {
    let others = 1;
    for (const other of explanation)
      if (other !== id) others *= stateOf(beliefs, other).probability;
    noneIfHeld *= 1 - others;
    if (!explanation.includes(id)) noneIfNot *= 1 - others;
  }
  return (COINCIDENCE + 1 - noneIfHeld) / (COINCIDENCE + 1 - noneIfNot);
}

function weigh(state: BeliefState, ratio: number): void {
  const weighted = state.probability * ratio;
  const probability = weighted / (weighted + 1 - state.probability);
  state.probability = Math.min(CEILING, Math.max(FLOOR, probability));
}

function hold(state: BeliefState, noise: Noise): void {
  if (!isHeld(state)) accountFor(noise, state.signs);
  state.standing = "held";
  state.everHeld = true;
  state.proofs = [];
  state.probability = Math.max(state.probability, HELD_FROM);
}

function isHeld({ standing }: BeliefState): boolean {
  return standing === "held" || standing === "fading";
}

function countFor(state: BeliefState, noise: Noise): void {
  state.signs += 1;
  state.proofs = [];
  const extra = Math.max(
    extraSigns(noise, state.signs),
    Number(state.everRefuted && !state.everHeld),
  );
  const isShown = state.signs >= SIGNS_NEEDED + extra && state.probability >= HELD_FROM;
  if (isShown || isHeld(state)) hold(state, noise);
  else state.standing = "suspected";
}

function countAgainst(state: BeliefState, { aided, exerciseId }: Evidence): void {
  weigh(state, aided ? RIGHT_BUT_AIDED : RIGHT);
  if (aided) return;
  state.signs = 0;
  state.everRefuted = true;
  if (state.proofs.length < PROOFS_NEEDED && !state.proofs.includes(exerciseId)) {
    state.proofs = [...state.proofs, exerciseId];
  }
  if (!state.everHeld) {
    if (state.probability < SUSPECTED_FROM) state.standing = "clear";
  } else if (state.proofs.length < PROOFS_NEEDED) {
    state.standing = "fading";
  } else {
    state.standing = "gone";
    state.probability = Math.min(state.probability, ONCE_GONE);
  }
}

function passOver(state: BeliefState): void {
  weigh(state, EXPLAINED_BY_ANOTHER);
  if (state.standing === "held" && state.probability < SUSPECTED_FROM) state.standing = "suspected";
}

export function withStanding(beliefs: Beliefs, ...standings: Standing[]): MisconceptionId[] {
  return MISCONCEPTION_IDS.filter((id) => standings.includes(stateOf(beliefs, id).standing));
}

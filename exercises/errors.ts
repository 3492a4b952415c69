import type { Problem } from "./types";

/** By name, because a bundler may make several copies of this module in one process. */
class NamedError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === this.errorName;
  }

  protected static readonly errorName: string;
}

/** An answer is too large, or not of its kind's form. The message is fit for the learner. */
export class AnswerError extends NamedError {
  protected static override readonly errorName = "AnswerError";
  override readonly name = AnswerError.errorName;
}

/** A variant has no key. `checkExercise` reports these, so a checked exercise throws none. */
export class ExerciseError extends NamedError {
  protected static override readonly errorName = "ExerciseError";
  override readonly name = ExerciseError.errorName;

  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

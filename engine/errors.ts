import type { LimitName } from "./limits";

/**
 * The engine is shared across a process, in which a bundler may have made several copies of this
 * module, so `instanceof` goes by name.
 */
class EngineError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === this.errorName;
  }

  protected static readonly errorName: string;
}

/** The queue is full. Nothing was run, and trying again shortly is safe. */
export class EngineBusyError extends EngineError {
  protected static override readonly errorName = "EngineBusyError";
  override readonly name = EngineBusyError.errorName;

  constructor() {
    super("Namesake is busy running other programs. Try again in a few seconds.");
  }
}

/** Namesake's own Python, in a call or a rewrite, raised an exception or reached a limit. */
export class EngineCallError extends EngineError {
  protected static override readonly errorName = "EngineCallError";
  override readonly name = EngineCallError.errorName;

  constructor(
    message: string,
    readonly limit: LimitName | null = null,
  ) {
    super(message);
  }
}

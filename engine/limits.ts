const KB = 1024;
const MB = 1024 * KB;

export const LIMITS = {
  sourceBytes: 32 * KB,
  inputBytes: 16 * KB,
  outputBytes: 64 * KB,
  memoryBytes: 256 * MB,
  runMs: 2000,
  tracedSteps: 10_000,
  /** Listed for one container in a trace. The rest are counted. */
  tracedItems: 10_000,
  tracedParts: 40_000,
  partsOfStep: 2000,
  answerBytes: 16 * KB,
  exerciseBytes: 256 * KB,
  imageBytes: 2 * 1024 * 1024,
} as const;

export const LIMIT_NAMES = ["steps", "time", "memory", "output", "depth", "size"] as const;

export type LimitName = (typeof LIMIT_NAMES)[number];

import pino from "pino";

const INVOCATION = /^\s*Invalid `.*` invocation[\s\S]*\n/;

/** Database errors quote rows and arguments, which may be secrets, so only these parts are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    code: (error as { code?: unknown }).code,
    message: error.message.trimEnd().replace(INVOCATION, ""),
    stack: error.stack?.split("\n").filter((line) => /^\s+at /.test(line)),
  };
}

/** JSON lines on standard error. Pass an error as `err`, and name people by id alone. */
export const log = pino(
  {
    level: process.env.NAMESAKE_LOG_LEVEL || (process.env.VITEST ? "error" : "info"),
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  process.stderr,
);

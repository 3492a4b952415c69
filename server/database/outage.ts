// Node's network errors, PostgreSQL's classes for connections, resources and shutdown, and Prisma's.
const CODES =
  /^(ECONN(REFUSED|RESET)|ETIMEDOUT|EPIPE|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|08...|53300|57P0[123]|P10(01|02|08|17)|P20(24|37))$/;
// The driver gives these no code, and Prisma passes some codes on only in the message.
const MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|Query read timeout|not queryable|Can't reach database server|Server has closed the connection|Unable to start a transaction in the given time|terminating connection|the database system is /;

/** Whether the error says that the database is out of reach for now, so that trying again may work. */
export function isDatabaseDown(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code } = error as { code?: unknown };
  return CODES.test(String(code)) || MESSAGES.test(error.message) || isDatabaseDown(error.cause);
}

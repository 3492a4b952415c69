import { randomBytes, randomUUID } from "node:crypto";
import { encode } from "next-auth/jwt";
import { hashPassword } from "@/server/accounts/passwords";
import { withConnection } from "@/server/database/connection";

export type AccountRole = "ADMIN" | "TEACHER" | "LEARNER";

export interface Account {
  id: string;
  name: string;
  username: string;
  password: string;
  /** The value of the cookie `namesake.session`. */
  session: string;
}

const password = "correct horse battery";
let passwordHash: Promise<string> | undefined;

/** Queries the database of the server under test. */
export async function sql<Row = Record<string, unknown>>(
  text: string,
  values: unknown[] = [],
  database = process.env.E2E_DATABASE_URL,
): Promise<Row[]> {
  // Given no address, the driver would try whatever PostgreSQL the machine has.
  if (!database) throw new Error("E2E_DATABASE_URL is not set.");
  return withConnection(database, async (client) => (await client.query(text, values)).rows);
}

export function unique(prefix: string): string {
  return `${prefix}-${randomBytes(4).toString("hex")}`;
}

export async function createAccount(
  role: AccountRole,
  name?: string,
  database?: string,
): Promise<Account> {
  const [id, username] = [randomUUID(), unique(role.toLowerCase())];
  const [stored] = await sql<{ secret: string }>(
    `WITH made AS (INSERT INTO "User" (id, role, name, username, "passwordHash") VALUES ($1, $2, $3, $4, $5))
     SELECT value AS secret FROM "Setting" WHERE key = 'secret'`,
    [id, role, name ?? username, username, await (passwordHash ??= hashPassword(password))],
    database,
  );
  const secret = process.env.E2E_SECRET ?? stored?.secret ?? "";
  const session = await encode({ token: { sub: id, sessionVersion: 0 }, secret });
  return { id, name: name ?? username, username, password, session };
}

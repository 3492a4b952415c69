import pg from "pg";
import { z } from "zod";
import { withConnection } from "@/server/database/connection";
import { appliedMigrations, shippedMigrations } from "@/server/database/migrate";
import { queryRow } from "@/server/database/rows";
import { readDatabaseUrl, withSchema } from "@/server/database/url";

const UNTRUSTED_CERTIFICATE =
  /^(DEPTH_ZERO_SELF_SIGNED_CERT|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT(_LOCALLY)?)$/;

function adviceOn({ code = "", message }: NodeJS.ErrnoException): string {
  const unchecked = "sslmode=no-verify encrypts without checking who answers.";
  if (UNTRUSTED_CERTIFICATE.test(code))
    return `\nAdd sslrootcert=/path/to/certificate.pem to the address, with the server's certificate or its authority's. ${unchecked}`;
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID")
    return `\nUse the host name that is in the certificate. ${unchecked}`;
  return /Invalid URL|URI malformed/.test(message)
    ? "\nIn a password, write # as %23, / as %2F, ? as %3F and % as %25."
    : "";
}

const session = z.object({
  encoding: z.string(),
  schema: z.string().nullable(),
  searchPath: z.string(),
});

/** The first schema that a search path names, with PostgreSQL's rules for quotes and case. */
function firstNamed(searchPath: string): string | undefined {
  return [...searchPath.matchAll(/"((?:[^"]|"")*)"|[^\s,]+/g)]
    .map(([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.toLowerCase())
    .find((name) => name !== "" && name !== "$user");
}

/** Release 0.1 passed over `?schema=` and used `public`. To obey it now would show an empty site. */
async function refuseToLeaveDataBehind(client: pg.Client, schema: string): Promise<void> {
  if ((await appliedMigrations(client)).length > 0) return;
  await client.query("SET search_path = public");
  const inPublic = await appliedMigrations(client).catch(() => []);
  if (inPublic.join() !== shippedMigrations()[0]) return;
  throw new Error(
    `DATABASE_URL names the schema ${schema}, which holds no Namesake data. Release 0.1 ignored that part, and its data is in the schema public. ` +
      "Remove schema= from the address to go on with that data. Nothing was changed.",
  );
}

async function createSchema(client: pg.Client, schema: string): Promise<void> {
  const statement = `CREATE SCHEMA IF NOT EXISTS ${pg.escapeIdentifier(schema)}`;
  await client.query(statement).catch((error: pg.DatabaseError) => {
    // Another server that is starting has just made it.
    if (error.code === "23505" || error.code === "42P06") return;
    throw new Error(
      `This user cannot use or create the schema ${schema} (${error.message}). Have the database's owner run: ${statement} AUTHORIZATION ${pg.escapeIdentifier(client.user ?? "")}`,
    );
  });
}

/**
 * Checks a PostgreSQL of the operator's own, and returns its address with the schema spelt out.
 * Plain SQL follows the search path, but Prisma has to be told the schema.
 */
export async function reachExternal(url: string, mayCreate: boolean): Promise<string> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Error("DATABASE_URL must look like postgresql://user:password@host:5432/database.");
  }
  const found = await withConnection(url, (client) =>
    queryRow(
      session,
      `SELECT current_setting('server_encoding') AS encoding, current_schema()::text AS schema,
         current_setting('search_path') AS "searchPath"`,
      [],
      client,
    ),
  ).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot connect to the database at DATABASE_URL: ${error.message || error.code}${adviceOn(error)}`,
    );
  });
  if (found.encoding !== "UTF8")
    throw new Error(
      `The database's encoding is ${found.encoding}. Create it with ENCODING 'UTF8'.`,
    );

  const named = readDatabaseUrl(url).schema;
  const schema = named ?? found.schema ?? firstNamed(found.searchPath);
  if (!schema)
    throw new Error("The search path names no schema. Add ?schema=NAME to DATABASE_URL.");
  await withConnection(url, async (client) => {
    if (named && named !== "public") await refuseToLeaveDataBehind(client, named);
    if (found.schema !== null) return;
    if (!mayCreate) throw new Error(`The database has no schema ${schema} that this user may use.`);
    await createSchema(client, schema);
  });
  return named ? url : withSchema(url, schema);
}

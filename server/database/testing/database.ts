import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, beforeEach, inject } from "vitest";
import { disconnect } from "../client";
import { withConnection } from "../connection";

/** A new database in the test cluster. One from `template0` has no tables. */
export async function createDatabase(
  template: "migrated" | "template0" = "migrated",
): Promise<string> {
  const cluster = inject("clusterUrl");
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(cluster, (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`),
  );
  return cluster.replace("/postgres?", `/${name}?`);
}

/** At the top of a test file, puts an empty, migrated database behind `db()`. */
export function freshDatabase(per: "file" | "test" = "file"): void {
  (per === "file" ? beforeAll : beforeEach)(async () => {
    await disconnect();
    process.env.DATABASE_URL = await createDatabase();
  });
  afterAll(disconnect);
}

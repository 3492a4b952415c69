import { expect, test } from "vitest";
import { withConnection } from "./connection";
import { migrate, shippedMigrations } from "./migrate";
import { createDatabase } from "./testing/database";

test("of servers that start together, one applies the migrations", async () => {
  const url = await createDatabase("template0");
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(shippedMigrations());
  expect(applied.flat()).not.toEqual([]);
});

test("a database from a newer release is refused", async () => {
  const url = await createDatabase();
  await withConnection(url, (client) =>
    client.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
                  VALUES ('x', 'x', '29990101000000_later', now())`),
  );
  await expect(migrate(url)).rejects.toThrow(/newer release.*29990101000000_later/);
});

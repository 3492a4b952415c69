import { expect, test } from "vitest";
import { z } from "zod";
import { db } from "./client";
import { queryRow, queryRows } from "./rows";
import { freshDatabase } from "./testing/database";

freshDatabase();

const deadline = z.object({ dueAt: z.date() });

test("rows that fit are returned, from the pool and from a transaction", async () => {
  const [text, dueAt] = [`SELECT $1::timestamptz AS "dueAt"`, new Date("2027-01-05T10:00Z")];
  expect(await queryRows(deadline, text, [dueAt])).toEqual([{ dueAt }]);
  expect(await db().$transaction((tx) => queryRow(deadline, text, [dueAt], tx))).toEqual({ dueAt });
});

test.each([
  ["null", `NULL::timestamptz AS "dueAt"`],
  ["text", `'secret' AS "dueAt"`],
  ["misnamed", `now() AS dueAt`],
  ["not a real time", `'infinity'::timestamptz AS "dueAt"`],
])("a column that is %s is an error that names it", async (_, column) => {
  await expect(queryRows(deadline, `SELECT ${column}`)).rejects.toThrow(
    /unexpected row[^]*at dueAt/,
  );
});

test("a missing row is an error where one is needed", async () => {
  await expect(queryRow(deadline, "SELECT WHERE false")).rejects.toThrow("gave 0 rows");
});

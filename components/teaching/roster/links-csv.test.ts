import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { linksCsv } from "./links-csv";

test("Excel reads it as UTF-8, and finds no formula", () => {
  const csv = linksCsv(
    [{ name: '=HYPERLINK("x"), Zoë', login: "+z", path: "/link/t" }],
    "https://school.example",
  );
  expect(csv.startsWith("\ufeff")).toBe(true);
  expect(parse(csv, { bom: true })[1]).toEqual([
    `'=HYPERLINK("x"), Zoë`,
    "'+z",
    "https://school.example/link/t",
  ]);
});

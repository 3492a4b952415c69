import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { toCsv } from "./csv";

const readBack = (text: string): string | undefined =>
  parse(toCsv([[text, "end"]]), { bom: true })[0]?.[0];

it("writes what Excel reads as UTF-8", () => {
  expect(toCsv([["Zoë", 1.5, null, 'a "b", c']])).toBe('\ufeffZoë,1.5,,"a ""b"", c"\r\n');
  expect(toCsv([["a;b", 1.5]], { semicolons: true })).toMatch(/^\ufeff"a;b";"?1,5"?\r\n$/);
});

it.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1", "＝1", "\u200b=1"])(
  "keeps %j from being a formula",
  (text) => expect(readBack(text)).toMatch(/^'/),
);

it("keeps a formula from appearing when the file is split on another separator", () => {
  expect(readBack("Ann;=1+1")).toBe("Ann;'=1+1");
  expect(readBack("1\n-cmd|x")).toBe("1\n'-cmd|x");
});

it.each(["O'Example", "[1, -2]\n-3", "[-1, (2, -3)]", "0012345", "a@example.edu"])(
  "leaves %j as it is",
  (text) => expect(readBack(text)).toBe(text),
);

it("changes any text by apostrophes at most, and starts no cell with a sign", () => {
  const unit = fc.constantFrom(..."=+-@'\",; \t\r\n(aé1");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(readBack(text)?.replaceAll("'", "")).toBe(text.replaceAll("'", ""));
      expect(readBack(text)).not.toMatch(/^\s*[=+\-@]/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

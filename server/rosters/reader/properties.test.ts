import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster } from "./read";

const RUNS = { seed: 7, numRuns: 200 };
const HEADINGS = {
  givenName: "First name",
  familyName: "Last name",
  email: "Email",
  username: "Username",
  studentId: "Student ID",
  other: "Quiz 1",
};
const FIELDS = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

const name = fc.constantFrom(
  "Zoë",
  "de la Prueba",
  "O'Example",
  'Bob "Bo"',
  "Smith, Jr.",
  "Null",
  "Иван",
  "王",
  "A;B",
  "=1+1",
);
const people = fc.array(fc.tuple(name, name), { minLength: 1, maxLength: 6 }).map((names) =>
  names.map(([givenName, familyName], n) => ({
    givenName,
    familyName,
    email: `u${n}@x.edu`,
    username: `u${n}`,
    studentId: `00${n}`,
  })),
);

const form = fc.record({
  order: fc.shuffledSubarray(FIELDS, { minLength: FIELDS.length }),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le"),
  quoted: fc.boolean(),
  shouting: fc.boolean(),
  padding: fc.constantFrom("", " "),
  above: fc.subarray([["Intro to Python"], ["Exported", "2027-01-04"], ["Students"], ["", ""]]),
  between: fc.subarray([[""], ["", "", ""]]),
});

test("how a table was saved does not change who is in it", () => {
  fc.assert(
    fc.property(people, form, (listed, { order, padding, ...saved }) => {
      const header = order.map((field) =>
        saved.shouting ? HEADINGS[field].toUpperCase() : HEADINGS[field],
      );
      const rows = listed.map((person) =>
        order.map((field) => padding + { ...person, other: "8,5" }[field] + padding),
      );
      const text = stringify(
        [...saved.above, header, ...rows.flatMap((row) => [row, ...saved.between])],
        {
          delimiter: saved.delimiter,
          record_delimiter: saved.lineEnd,
          quoted: saved.quoted,
        },
      );
      const reading = readRoster(iconv.encode(text, saved.encoding, { addBOM: true }));
      expect(reading).toMatchObject({ people: listed, problems: [] });
    }),
    RUNS,
  );
});

test("any bytes give people that can be stored, or a reason", () => {
  const piece = fc.constantFrom(
    "Name",
    "Email",
    ",",
    ";",
    "\t",
    "\n",
    '"',
    "a@x.edu",
    "<",
    ">",
    "\0",
    "Ann Lee",
    "é",
    " ",
  );
  const text = fc.array(piece, { maxLength: 40 }).map((pieces) => Buffer.from(pieces.join("")));
  fc.assert(
    fc.property(fc.oneof(text, fc.uint8Array({ maxLength: 200 })), (bytes) => {
      const { people: found, problems } = readRoster(bytes);
      expect(found.length + problems.length).toBeGreaterThan(0);
      expect(JSON.stringify(found)).not.toMatch(/\\u0000|\\ud[89a-f]/);
      const addresses = found.flatMap((person) => person.email ?? []);
      expect(new Set(addresses).size).toBe(addresses.length);
    }),
    { ...RUNS, numRuns: 500 },
  );
});

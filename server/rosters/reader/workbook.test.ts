import { randomBytes } from "node:crypto";
import { type BookType, utils, write } from "@e965/xlsx";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readRoster } from "./read";

function workbook(sheets: Record<string, unknown[][]>, bookType: BookType = "xlsx"): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType }) as Buffer;
}

const HEADER = ["Name", "Email", "Student ID"];
const CLASS = [
  ["Intro"],
  [],
  HEADER,
  ["Sample, Zoë", "zs@x.edu", 123456789012],
  ["Ann Lee", "al@x.edu", "007"],
];

test.each(["xlsx", "xls", "ods", "xlml"] as const)(
  "%s, with a title and numeric ids",
  (bookType) => {
    expect(
      readRoster(workbook({ Notes: [["Read me first"]], Class: CLASS }, bookType)),
    ).toMatchObject({
      sheet: "Class",
      problems: [],
      people: [
        { row: 4, name: "Zoë Sample", email: "zs@x.edu", studentId: "123456789012" },
        { row: 5, name: "Ann Lee", studentId: "007" },
      ],
    });
  },
);

test("zeros that a number's format shows are part of the id", () => {
  const rows = [
    HEADER,
    ["Ann Lee", "al@x.edu", { t: "n", v: 12345, z: "0000000" }],
    ["Bo Li", "bl@x.edu", { t: "n", v: 12346, z: "#,##0" }],
  ];
  expect(readRoster(workbook({ rows })).people.map((person) => person.studentId)).toEqual([
    "0012345",
    "12346",
  ]);
});

test("people on another sheet are not passed over in silence", () => {
  const bytes = workbook({ Evening: [HEADER, ["Bo Li", "bl@x.edu"]], Day: CLASS });
  expect(readRoster(bytes)).toMatchObject({
    sheet: "Day",
    sheets: ["Evening", "Day"],
    problems: [{ row: null, message: expect.stringContaining("“Evening” lists other people") }],
  });
  expect(readRoster(bytes, { sheet: "Evening" })).toMatchObject({
    people: [{ name: "Bo Li" }],
    problems: [],
  });
  expect(readRoster(bytes, { sheet: "Night" }).problems[0]?.message).toMatch(/no such sheet/);
});

test("an archive that unpacks to far more than it weighs is refused", () => {
  const archive = Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": randomBytes(100_000) }));
  const declaredSize = archive.lastIndexOf("PK\u0001\u0002") + 24;
  archive.writeUInt32LE(60 * 2 ** 20, declaredSize);
  expect(readRoster(archive).problems[0]?.message).toMatch(/unpacks to more than/);
});

test("an archive of something else is no workbook", () => {
  const letter = zipSync({ "word/document.xml": new Uint8Array(10) });
  expect(readRoster(letter).problems[0]?.message).toMatch(/not a spreadsheet/);
});

import { expect, test } from "vitest";
import { readRoster } from "./read";
import type { ReadingChoices } from "./types";

const read = (text: string, choices?: ReadingChoices) => readRoster(Buffer.from(text), choices);
const brief = (text: string) =>
  read(text).people.map(({ name, email, studentId }) =>
    [name, email, studentId].filter(Boolean).join("|"),
  );

const NAMES = ["Ann Lee", "Bo Ek"];
const ADDRESSED = ["Ann Lee|al@x.edu", "Bo Ek|be@x.edu"];
const NUMBERED = ["Ann Lee|700101", "Bo Ek|700102"];

test.each([
  [
    "a question as a heading",
    "Email,What is your name?,Who is your partner?\nal@x.edu,Ann Lee,Bo Ek\nbe@x.edu,Bo Ek,Ann Lee",
    ADDRESSED,
  ],
  [
    "a form's own columns",
    "ID,Email,Name,Your name,Your school e-mail\n1,anonymous,,Ann Lee,al@x.edu\n2,anonymous,,Bo Ek,be@x.edu",
    ADDRESSED,
  ],
  [
    "a parent's address first",
    "Élève;Mail du responsable;Mail du lycée\nAnn Lee;p@x.edu;al@x.edu\nBo Ek;q@x.edu;be@x.edu",
    ADDRESSED,
  ],
  [
    "tables side by side",
    "Lab A,,,Lab B,\nName,Email,,Name,Email\nAnn Lee,al@x.edu,,Bo Ek,be@x.edu",
    ADDRESSED,
  ],
  [
    "a header of two rows",
    "Student,,Email\nSurname,Forename,\nLee,Ann,al@x.edu\nEk,Bo,be@x.edu",
    ADDRESSED,
  ],
  [
    "a heading over two columns",
    "Mã SV,Họ và tên,\n700101,Lê Văn,An\n700102,Vũ Thị,Hà",
    ["Lê Văn An|700101", "Vũ Thị Hà|700102"],
  ],
  ["names above addresses", "Ann Lee\nal@x.edu\n\nBo Ek\nbe@x.edu", ADDRESSED],
  [
    "a copied mail",
    "From: T <t@x.edu>\nTo: Lee, Ann <al@x.edu>; Bo Ek\n <be@x.edu>\nSubject: Hello",
    ADDRESSED,
  ],
  ["columns of spaces", "ID      NAME\n700101  Lee, Ann\n700102  Ek, Bo", NUMBERED],
  ["ids typed before names", "700101 Ann Lee\n700102 Bo Ek", NUMBERED],
  ["ids in brackets", "Student,Level\nAnn Lee (700101),1\nBo Ek (700102),1", NUMBERED],
  ["numbered names", "1. Ann Lee\n2. Bo Ek", NAMES],
  ["phone numbers", "Ann Lee,07700900001,al@x.edu\nBo Ek,07700900002,be@x.edu", ADDRESSED],
  ["a mark for having left", "Name;skreślony\nAnn Lee;0\nCy Orr;1\nBo Ek;0", NAMES],
])("%s", (_, text, people) => {
  expect([brief(text), read(text).problems]).toEqual([people, []]);
});

test.each([
  [
    "Name,Aaa,Bbb\nAnn Lee,p@x.edu,al@x.edu\nBo Ek,q@x.edu,be@x.edu",
    /“Bbb” looks like email addresses too/,
  ],
  [
    "Name,Email,Aaa\nAnn Lee,p@x.edu,al@x.edu\nBo Lee,p@x.edu,be@x.edu",
    /“Aaa” looks like email addresses too/,
  ],
  ["Email,Aaa\nal@x.edu,Ann Lee\nbe@x.edu,Bo Ek", /If it is column “Aaa”, correct/],
  ["Name,Aaa\nAnn Lee,700101\nBo Ek,700102", /ids were taken from column “Aaa”, whose heading/],
  ["Name,Aaa,Email\nAnn,Lee,al@x.edu\nCyril,Orr,co@x.edu", /“Aaa” may hold the rest of each name/],
  ["Name,,Email\nLee,Ann,al@x.edu\nEk,Bo,be@x.edu", /not clear which holds the family name/],
  ["Student,Email\n700101,al@x.edu\n700102,be@x.edu", /does not look like names/],
])("asks about %j, until the teacher has chosen", (text, question) => {
  const { problems, guessed, columns } = read(text);
  expect([problems[0]?.message, guessed]).toEqual([expect.stringMatching(question), true]);
  const chosen = read(text, { columns: columns.map(({ role }) => role) });
  expect(chosen.problems.filter(({ row }) => row === null)).toEqual([]);
});

test("says what may be a status or a signature in an unknown language", () => {
  const { problems, notes } = read(
    "Name,Email,Aaa\nAnn Lee,al@x.edu,bbb\nBo Ek,be@x.edu,bbb\nCy Orr,co@x.edu,ccc\nDi Fox,df@x.edu,bbb\nDdd Eee,,",
  );
  expect(problems).toEqual([{ row: 6, message: expect.stringContaining("little else") }]);
  expect(notes).toEqual([expect.stringContaining("“Aaa” is “ccc”")]);
});

test("an unknown column of numbers beside known logins is named, and not read", () => {
  const text = "Name,Email,Aaa\nAnn Lee,al@x.edu,700101\nBo Ek,be@x.edu,700102";
  expect(brief(text)).toEqual(ADDRESSED);
  expect(read(text).notes).toEqual([expect.stringContaining("If they are in column “Aaa”")]);
});

test("a second person of the same name does not vanish", () => {
  expect(read("Name,Aaa\nWei Zhang,1\nAnn Lee,2\nWei Zhang,3").problems).toEqual([
    { row: 4, message: expect.stringContaining("row 2 also has the name Wei Zhang") },
  ]);
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SERVER_LIMITS } from "@/server/limits";
import { readRoster } from "./read";
import type { ReadingChoices } from "./types";

const sample = (file: string) => readFileSync(new URL(`../samples/${file}`, import.meta.url));
const read = (text: string, choices?: ReadingChoices) => readRoster(Buffer.from(text), choices);
const brief = (text: string, choices?: ReadingChoices) =>
  read(text, choices).people.map(({ name, email, username, studentId }) =>
    [name, email, username, studentId]
      .map((value) => value ?? "")
      .join("|")
      .replace(/\|+$/, ""),
  );

const ZOE = "Zoë Sample|zs@example.edu";
const ANN = "Ann Lee|al@example.edu";

describe("exports of learning systems", () => {
  const expected = JSON.parse(sample("expected.json").toString()) as Record<string, string>[];
  test.each([
    ["blackboard.xls", ["name", "username", "studentId"]],
    ["brightspace.csv", ["name", "email", "username", "studentId"]],
    ["canvas.csv", ["name", "username", "studentId"]],
    ["classroom.csv", ["name", "email"]],
    ["excel-with-title.csv", ["name", "email", "studentId"]],
    ["moodle-de.csv", ["name", "email", "studentId"]],
    ["plain.csv", ["name", "email"]],
  ])("%s", (file, fields) => {
    const { people, problems } = readRoster(sample(file));
    const only = (person: Record<string, unknown>, kept: string[]) =>
      Object.fromEntries(kept.map((field) => [field, person[field]]));
    expect(people.map((person) => only({ ...person }, Object.keys(expected[0] ?? {})))).toEqual(
      expected.map((person) => only(person, fields)),
    );
    expect(problems).toEqual([]);
  });

  test("Canvas's own id is kept apart from the student id", () => {
    const text = `LastName;FirstName;ID;SIS Login ID;Integration ID;Section;Quiz (1)
;;;;;;Manuelles Posten\n  Mögliche Punkte;;;;;;10,00
Sample;Zoë;900;ZS@example.edu;i-7;A;8,00\nTeststudent;;999;${"3f".repeat(20)};;A;`;
    expect(read(text)).toMatchObject({
      problems: [],
      people: [
        {
          row: 4,
          name: "Zoë Sample",
          lmsId: "900",
          username: "ZS@example.edu",
          integrationId: "i-7",
          section: "A",
        },
      ],
    });
    expect(read(text).people[0]?.studentId).toBeUndefined();
    expect(brief("Name,ID,Section\nZoë Sample,900,A")).toEqual(["Zoë Sample|||900"]);
  });

  test("Blackboard's preview account is no learner", () => {
    expect(
      brief("Last Name,First Name,Username\nLee,Ann,al\nT_PreviewUser,Tim,t_previewuser"),
    ).toEqual(["Ann Lee||al"]);
  });
});

test.each([
  "First name,Surname,ID number,Email address",
  "STUDENT FIRST NAME,student_last_name,Student #,Student E-mail (required)",
  "Prénom,Nom,Numéro d’identification,Adresse de courriel",
  "Nombre,Apellido(s),Número de ID,Dirección de correo",
  "Vorname,Name,Matrikelnummer,E-Mail",
  "Nome,Cognome,Matricola,Indirizzo email",
  "Voornaam,Achternaam,Studentnummer,E-mailadres",
  "Imię,Nazwisko,Numer ID,E-mail",
  "Имя,Фамилия,Индивидуальный номер,Адрес электронной почты",
  "名,姓,学籍番号,メールアドレス",
  "Izena,Abizena,Zenbakia,Helbidea",
])("the header %s", (header) => {
  const text = `${header}\nZoë,Sample,00123,zs@example.edu\nAnn,Lee,00124,al@example.edu`;
  expect(brief(text)).toEqual([`${ZOE}||00123`, `${ANN}||00124`]);
});

test.each<[string, string]>([
  ["no header", "Zoë Sample,zs@example.edu\nAnn Lee,al@example.edu"],
  ["no header, the address first", "zs@example.edu\tZoë\tSample\nal@example.edu\tAnn\tLee"],
  [
    "no header, a column of roles",
    "Zoë Sample;zs@example.edu;Student\nAnn Lee;al@example.edu;Student",
  ],
  ["no header, a title", "Spring 2027\n\nZoë Sample,zs@example.edu\nAnn Lee,al@example.edu"],
  [
    "export details",
    "Name:,Intro\nTeacher,t@example.edu\n\nName,Email\nZoë Sample,zs@example.edu\nAnn Lee,al@example.edu",
  ],
  ["Family, Given", 'Name;Email\nSample, Zoë;zs@example.edu\n"Lee,Ann";al@example.edu'],
  [
    "a repeated header and a total",
    "Name,Email\nZoë Sample,zs@example.edu\nName,Email\nAnn Lee,al@example.edu\nTotal: 2,",
  ],
  [
    "a parent's address",
    "Name,Parent email,Contact\nZoë Sample,p@example.edu,zs@example.edu\nAnn Lee,q@example.edu,al@example.edu",
  ],
  [
    "a whole name beside a part",
    "Name,First name,Email\nZoë Sample,Zoë,zs@example.edu\nAnn Lee,Ann,al@example.edu",
  ],
  [
    "a Markdown table",
    "| Name | Email |\n|---|:--|\n| Zoë Sample | zs@example.edu |\n| Ann Lee | al@example.edu |",
  ],
  ["Excel's sep line", "sep=;\nName;Email\nZoë Sample;zs@example.edu\nAnn Lee;al@example.edu"],
  [
    "dressed addresses",
    'Name,Email\nZoë Sample,mailto:ZS@example.edu\nAnn\u00a0Lee,"<al@example.edu>; a2@example.edu"',
  ],
  [
    "a note of two lines",
    'Name,Email,Note\nZoë Sample,zs@example.edu,"one,\ntwo"\nAnn Lee,al@example.edu,',
  ],
  [
    "Moodle's colons",
    'First name:Surname:"Quiz: 1":Email address\nZoë:Sample:-:zs@example.edu\nAnn:Lee:8:al@example.edu',
  ],
  [
    "Moodle's list of participants",
    "First name / Surname\tEmail address\nZoë Sample\tzs@example.edu\nAnn Lee\tal@example.edu",
  ],
  [
    "unlabelled dates and points",
    "Last Name,First Name,Email,Quiz\n,,,Sep 1\n,,,10\nSample,Zoë,zs@example.edu,8\nLee,Ann,al@example.edu,8",
  ],
  [
    "Classroom's sheet, with no header",
    "Python 1,,,Sep 1\nOpen Classroom,,,10\nClass average,,,8\nZoë,Sample,zs@example.edu,8\nAnn,Lee,al@example.edu,8",
  ],
  ["a quote that never closes", 'Name,Email\n"Zoë Sample,zs@example.edu\nAnn Lee,al@example.edu'],
  [
    "a quote that closes a row late",
    'Name,Email\n"Zoë Sample,zs@example.edu\nAnn Lee,al@example.edu"',
  ],
  ["a To field", 'To: "Sample, Zoë" <zs@example.edu>, Ann Lee <al@example.edu>'],
  ["Outlook's To field", "Sample, Zoë <zs@example.edu>; Lee, Ann <al@example.edu>;"],
  ["a typed list", "1. Zoë Sample - zs@example.edu\n2. Ann Lee (al@example.edu)"],
  [
    "columns of spaces",
    "Name          Email\nZoë Sample    zs@example.edu\nAnn Lee       al@example.edu",
  ],
  [
    "a web page named .xls",
    "<html><table><tr><th>Name</th><th>Email</th></tr><tr><td>Zo&#235; Sample</td><td>zs@example.edu</td></tr><tr><td>Ann Lee</td><td>al@example.edu</td></tr></table></html>",
  ],
])("%s", (_, text) => {
  expect(brief(text)).toEqual([ZOE, ANN]);
  expect(read(text).problems).toEqual([]);
});

test.each([
  "a@x.edu\nb@x.edu\n",
  "Email\nA@x.edu\n\n b@x.edu ",
  "a@x.edu, b@x.edu",
  "a@x.edu;\nb@x.edu;",
  "a@x.edu b@x.edu",
])("addresses alone: %j", (text) => expect(brief(text)).toEqual(["|a@x.edu", "|b@x.edu"]));

test("names typed without capitals or a header", () => {
  expect(brief("zoë sample,zs@example.edu\nann lee,al@example.edu")).toEqual(
    [ZOE, ANN].map((person) => person.toLowerCase()),
  );
});

test("names alone", () => {
  expect(brief("Name\nSample, Zoë\nKing, Jr., Martin\nCher")).toEqual([
    "Zoë Sample",
    "Martin King Jr.",
    "Cher",
  ]);
  expect(brief("Zoë Sample\nAnn Lee")).toEqual(["Zoë Sample", "Ann Lee"]);
});

test("without a header, addresses tell the family name from the given one", () => {
  expect(brief("Sample,Zoë,zsample@x.edu\nLee,Ann,ann.lee@x.edu")).toEqual([
    "Zoë Sample|zsample@x.edu",
    "Ann Lee|ann.lee@x.edu",
  ]);
});

test("a family name in two columns", () => {
  expect(brief("Nombre,Apellido paterno,Apellido materno\nJosé,Prueba,Ruiz")).toEqual([
    "José Prueba Ruiz",
  ]);
});

test("names that look like something else stay names", () => {
  const text = "First name,Last name,Email\nAnn,Null,a@x.edu\nNan,Date,b@x.edu\n=1+1,<b>,c@x.edu";
  expect(brief(text)).toEqual(["Ann Null|a@x.edu", "Nan Date|b@x.edu", "=1+1 <b>|c@x.edu"]);
});

test("ids keep their zeros and lose a spreadsheet's wrapping", () => {
  const text = `Name\tStudent ID\nA B\t="0012"\nC D\t'0013\nE F\t14.0\nG H\tN/A\nI J\tn/a`;
  expect(read(text).people.map((person) => person.studentId)).toEqual([
    "0012",
    "0013",
    "14",
    undefined,
    undefined,
  ]);
});

test("each problem names its row, and the other rows are read", () => {
  const { people, problems } = read(`Name,Email,Student ID

Zoë Sample,zs@example.edu,1
Bad One,bad@example,2
Zoë Again,ZS@example.edu,3
Lee, Ann,al@example.edu,4
Same Id,same@example.edu,1
Slip Up,slip up@example.edu,6
Long Id,long@example.edu,1.23457E+11
No Address,,8`);
  expect(people.map((person) => person.row)).toEqual([3, 9, 10]);
  expect(problems.map(({ row, message }) => `${row} ${message}`)).toEqual([
    expect.stringMatching(/^4 “bad@example” is not an email address/),
    expect.stringMatching(/^5 Duplicate: row 3 also has the address zs@example.edu/),
    expect.stringMatching(/^6 It has more cells than the header/),
    expect.stringMatching(/^7 Duplicate: row 3 also has the student id 1/),
    expect.stringMatching(/^8 “slip up@example.edu” is not an email address/),
    expect.stringMatching(/^9 A spreadsheet has rounded the id/),
  ]);
});

test("a bad entry among pasted addresses is reported", () => {
  for (const text of [
    "a@x.edu\nnobody\nb@x.edu",
    "a@x.edu, nobody, b@x.edu",
    "a@x.edu\nno body@x.edu\nb@x.edu",
  ]) {
    expect(brief(text)).toEqual(["|a@x.edu", "|b@x.edu"]);
    expect(read(text).problems).toHaveLength(1);
  }
});

test("the teacher's choice of columns and header wins", () => {
  const text = "who,code\nann,a1\nbob,b2";
  expect(read(text)).toMatchObject({ people: [], columns: [{ role: null }, { role: null }] });
  expect(brief(text, { headerRow: 1, columns: ["name", "username"] })).toEqual([
    "ann||a1",
    "bob||b2",
  ]);
});

describe("a file that cannot be used says why", () => {
  const rows = (count: number) =>
    `email\n${Array.from({ length: count }, (_, n) => `u${n}@x.edu`).join("\n")}`;
  test.each<[string, string | Buffer, RegExp]>([
    ["empty", " \n,,\n", /is empty/],
    ["a header alone", "Name,Email\n", /no people below it/],
    ["another table", "Product,Price\nApple,3\nPear,4", /No column of names/],
    ["a program", "import os\nprint(os.name)", /No column of names/],
    [
      "a picture",
      Buffer.from("89504e470d0a1a0a0000000d4948445200000001000000010806000000", "hex"),
      /neither text nor/,
    ],
    ["a cut workbook", Buffer.from("PK\u0003\u0004 and no more"), /damaged/],
    ["too large", Buffer.alloc(SERVER_LIMITS.rosterBytes + 1, "a"), /5 MB/],
    ["too long", rows(SERVER_LIMITS.rosterRows + 1), /20,000/],
  ])("%s", (_, content, cause) => {
    const { people, problems } = readRoster(Buffer.from(content));
    expect(people).toEqual([]);
    expect(problems[0]?.message).toMatch(cause);
  });

  test("but the limit itself is allowed", () => {
    expect(read(rows(SERVER_LIMITS.rosterRows)).people).toHaveLength(SERVER_LIMITS.rosterRows);
  });
});

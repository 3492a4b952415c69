import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readRoster } from "./read";

const sample = (file: string) => readFileSync(new URL(`../samples/${file}`, import.meta.url));
const read = (text: string) => readRoster(Buffer.from(text));

test("a registrar's list leaves out who withdrew, with a note", () => {
  expect(readRoster(sample("banner-withdrawn.csv"))).toMatchObject({
    people: [
      { name: "Ilse M. Varnok", studentId: "B00111222" },
      { name: "Rufus Pell Jr.", studentId: "B00111224" },
    ],
    problems: [],
    notes: ["Row 17 (“Tam Odrin”) is left out: “Registration Status” is “Withdrawn”."],
  });
});

test("PrairieLearn's gradebook leaves out staff, and keeps the UIN", () => {
  expect(readRoster(sample("prairielearn-gradebook.csv"))).toMatchObject({
    people: [
      { name: "Ilse Varnok", email: "ivarnok@example.edu", studentId: "650111222" },
      { name: "Tam Odrin", username: "todrin@example.edu", studentId: "650111223" },
    ],
    problems: [],
    notes: [expect.stringContaining("Greta Lomm")],
  });
});

test("GitHub Classroom's people are named from their identifier", () => {
  expect(readRoster(sample("github-classroom.csv"))).toMatchObject({
    people: [
      { name: "Ilse Varnok", username: "ilse-v" },
      { name: "Tam Odrin" },
      { name: "Rufus Pell" },
    ],
    problems: [],
  });
  expect(
    read("identifier,github_username,github_id,name\n650111222,iv,77777,Ilse V").people,
  ).toEqual([{ row: 2, name: "Ilse V", username: "iv", studentId: "650111222" }]);
});

const table = (heading: string, stays: string, goes: string) =>
  [
    heading && `Name;Email;${heading}`,
    `Ann Lee;al@example.edu;${stays}`,
    `Bo Ek;be@example.edu;${goes}`,
    `Cy Ta;ct@example.edu;${stays}`,
  ].join("\n");

test.each([
  ["Roles", "Student, Teacher", "Non-editing teacher"],
  ["Rollen", "Teilnehmer/in", "Trainer/in"],
  ["type", "StudentEnrollment", "TaEnrollment"],
  ["Role", "Presenter", "Organizer"],
  ["ENRL STATUS", "RE", "DW"],
  ["Status", "Absent", "Dropped by instructor"],
  ["Notes", "Dropped quiz 2", "withdrew 12 Sept"],
  ["Availability", "Yes", "No"],
  ["Drop Date", "", "2026-09-12"],
  ["Role", "Graduate student", "Head TA"],
  ["Role", "Student", "Observing: Ann Lee"],
  ["学籍状態", "在学", "履修取消"],
  ["Kategori", "Student", "Staff"],
  ["", "Student", "TA"],
  ["", "", "WITHDRAWN"],
])("under %j, %j stays and %j goes", (heading, stays, goes) => {
  const { people, problems, notes } = read(table(heading, stays, goes));
  expect([people.map(({ name }) => name), problems]).toEqual([["Ann Lee", "Cy Ta"], []]);
  expect(notes).toContainEqual(expect.stringContaining("Bo Ek"));
});

test.each([
  ["Instructor", "Lomm", "Staff"],
  ["Quiz 2", "8", "Dropped"],
  ["Drop date", "2026-09-12", "2026-09-12"],
  ["Status", "Present", "Left early"],
])("under %j, neither %j nor %j goes", (heading, one, other) => {
  expect(read(table(heading, one, other)).people).toHaveLength(3);
});

test("someone who dropped one section and is in another stays", () => {
  const text =
    "Name,Email,Section,Status\nAnn Lee,al@example.edu,A,Dropped\nAnn Lee,al@example.edu,B,Enrolled";
  expect(read(text)).toMatchObject({ people: [{ section: "B" }], problems: [] });
});

test("an attendance report names each person once", () => {
  const text = `1. Summary\nMeeting title\tLab 1\n\n2. Participants
Name\tFirst Join\tDuration\tEmail\tParticipant ID (UPN)\tRole
Greta Lomm\t9:00\t50m\tgl@example.edu\tgl@example.edu\tOrganizer
Ann Lee\t9:01\t49m\tal@example.edu\tal@example.edu\tPresenter\n\n3. In-Meeting Activities
Name\tJoin Time\tEmail\tRole\nGreta Lomm\t9:00\tgl@example.edu\tOrganizer
Ann Lee\t9:01\tal@example.edu\tPresenter\nAnn Lee\t9:30\tal@example.edu\tPresenter`;
  expect(read(text)).toMatchObject({ people: [{ name: "Ann Lee" }], problems: [] });
});

test.each([
  [
    "Ann Lee,alee,650111222\nBo Ek,bek7,650111223",
    { name: "Ann Lee", username: "alee", studentId: "650111222" },
  ],
  ["B00111222\tAnn\tLee\nB00111223\tBo\tEk", { name: "Ann Lee", studentId: "B00111222" }],
  ['"Lee, Ann",alee\n"Ek, Bo",bek', { name: "Ann Lee", username: "alee" }],
  ["alee;Ann Lee;al@example.edu\nbek;Bo Ek;be@example.edu", { name: "Ann Lee", username: "alee" }],
  ["alee2\nbek7\ncta", { username: "alee2" }],
  ["Name;UIN\nAnn Lee;650,111,222\nBo Ek;650,111,223", { studentId: "650111222" }],
  ["Name;UIN\nAnn Lee;650 111 222\nBo Ek;650 111 223", { studentId: "650111222" }],
  ["Nombre;Código\nAnn Lee;U2027001\nBo Ek;U2027002", { studentId: "U2027001" }],
  ["650111222\n650111223", { studentId: "650111222" }],
  ["Name,Card ID,Total\nAnn Lee,650111222,1200\nBo Ek,650111223,1300", { studentId: "650111222" }],
])("usernames and ids are kept from %j", (text, first) => {
  const { people, problems } = read(text);
  expect([people[0], problems]).toMatchObject([first, []]);
  expect(people.length).toBeGreaterThan(1);
});

const names = (text: string) => read(text).people.map(({ name }) => name);

test.each([
  ["Bo Ek (she/her)", "Bo Ek"],
  ["Ek, Bo (UG)", "Bo Ek"],
  ["Bo Ek (Unverified)", "Bo Ek"],
  ["Bo Ek (2nd)", "Bo Ek (2nd)"],
  ["Bo Ek pending", "Bo Ek"],
  ["Bo (Bob) Ek", "Bo (Bob) Ek"],
  ["Bo (Ta) Ek", "Bo (Ta) Ek"],
  ["Bo Ek (Host)", undefined],
  ["Bo Ek [Head TA]", undefined],
  ["Bo Ek (dropped 3 Oct)", undefined],
  ["Bo Ek inactive", undefined],
])("the name %j is read as %j", (cell, name) => {
  const { people, notes } = read(`Name;Email\nAnn Lee;al@example.edu\n${cell};be@example.edu`);
  expect([people[1]?.name, notes.length]).toEqual([name, name ? 0 : 1]);
});

test("a remark after a typed address is read too", () => {
  const text = "Ann Lee - al@example.edu\nBo Ek - be@example.edu (withdrawn)";
  expect(read(text)).toMatchObject({ people: [{ name: "Ann Lee" }], problems: [] });
});

test("headings within a list give sections, and leave out who is under them", () => {
  const text = `Section 1,\nName,Email\nAnn Lee,al@example.edu\n,\nLab B:,\nName,Email
Bo Ek,be@example.edu\nAnn Lee,al@example.edu\n,\nDropped students,\nName,Email\nCy Ta,ct@example.edu`;
  expect(read(text)).toMatchObject({
    people: [{ sections: ["Section 1", "Lab B"] }, { name: "Bo Ek", section: "Lab B" }],
    problems: [],
    notes: expect.arrayContaining([expect.stringMatching(/Cy Ta.*under “Dropped students”/)]),
  });
});

test("leaving out ends at a break, and a title alone leaves out nobody", () => {
  const [ann, bo, cy] = ["Ann Lee,al@example.edu", "Bo Ek,be@example.edu", "Cy Ta,ct@example.edu"];
  expect(names(`Name,Email\n${ann}\nTutors\n${bo}\n\n${cy}`)).toEqual(["Ann Lee", "Cy Ta"]);
  expect(names(`Teachers\n${ann}\nStudents (2)\n${bo}\n${cy}`)).toEqual(["Bo Ek", "Cy Ta"]);
  expect(names(`Waitlist\nName,Email\n${ann}\n${bo}\nTotal present,`)).toEqual([
    "Ann Lee",
    "Bo Ek",
  ]);
});

test("a row for each of a learner's sections gives them all", () => {
  const text = "Name,Email,Sec\nAnn Lee,al@example.edu,Lecture\nAnn Lee,al@example.edu,Lab 3";
  expect(read(text)).toMatchObject({ people: [{ sections: ["Lecture", "Lab 3"] }], problems: [] });
  expect(read("Name,Section\nAnn Lee,A\nAnn Lee,B").problems).toHaveLength(1);
});

test("a rare status that is not known lets the person in, with a note", () => {
  const { people, notes } = read(table("Status", "Kirjoilla", "Keskeyttänyt"));
  expect([people.length, notes]).toEqual([3, [expect.stringContaining("is “Keskeyttänyt” are")]]);
});

test("an id repeated beside the name is no part of it", () => {
  expect(names("Student,Student ID\nAnn Lee (1001),1001")).toEqual(["Ann Lee"]);
});

test("a pasted list may open with the staff", () => {
  const text =
    "Instructors\nGreta Lomm <gl@example.edu>\nLab A\nAnn Lee <al@example.edu>\nbe@example.edu";
  expect(read(text).people).toMatchObject([
    { name: "Ann Lee", section: "Lab A" },
    { section: "Lab A" },
  ]);
});

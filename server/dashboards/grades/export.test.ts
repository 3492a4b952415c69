import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, it } from "vitest";
import { db } from "../../database/client";
import { freshDatabase } from "../../database/testing/database";
import { day } from "../../progress/testing/answers";
import { answer, classroom, exerciseAt } from "../testing/classroom";
import { exportGrades, gradesQuery } from "./export";
import { gradebook } from "./gradebook";

freshDatabase();

type Room = Awaited<ReturnType<typeof classroom>>;

async function download(room: Room, query: Record<string, string>): Promise<string> {
  return (await exportGrades(room.teacher, room.id, gradesQuery.parse(query), day(9))).csv;
}

async function lines(room: Room, query: Record<string, string>): Promise<string[]> {
  return (await download(room, query)).trim().split("\r\n");
}

describe("a class with a roster and a learner who joined by code", () => {
  let room: Room;
  let quizId: string;

  beforeAll(async () => {
    room = await classroom();
    const identifiers = {
      name: "José de la Prueba",
      givenName: "José",
      familyName: "de la Prueba",
      email: "jp@example.edu",
      username: "JPrueba",
      studentId: "0012346",
      lmsId: "901",
      section: "Section A",
    };
    const jose = await room.enroll("Pepe", { identifiers });
    // She chose the username that the roster gives to José.
    await room.enroll("Zoë Sample", {}, { username: "jprueba", email: "zoe@example.edu" });
    await room.enroll("Gone Away", { status: "REMOVED" });
    const quiz = await room.assign([2, 3, 9], { title: "Quiz", dueAt: day(5) });
    quizId = quiz.id;
    await db().assignmentItem.update({ where: { id: quiz.items[2]?.id }, data: { dropped: true } });
    await room.assign([1], { title: "Next month", opensAt: day(40) });
    await answer(jose, 0, { in: quiz, answerText: "=A1", explanations: ["call-copies"] });
    await answer(jose, 0.5, { in: quiz, on: 1 });
  });

  it("goes out by assignment", async () => {
    expect(await lines(room, {})).toEqual([
      "Name,Email,Username,Student ID,Quiz (out of 5),Total (out of 5)",
      "José de la Prueba,jp@example.edu,JPrueba,0012346,1.5,1.5",
      "Zoë Sample,zoe@example.edu,,,,",
    ]);
    expect((await lines(room, { missing: "zero" }))[2]).toBe("Zoë Sample,zoe@example.edu,,,0,0");
  });

  it("goes out by exercise, without the one that was dropped", async () => {
    const csv = await download(room, { layout: "exercises", assignment: quizId });
    expect(parse(csv, { bom: true }).map((row) => row.slice(4))).toEqual([
      [
        `${(await exerciseAt(0)).title} (out of 2)`,
        `${(await exerciseAt(1)).title} (out of 3)`,
        "Total (out of 5)",
      ],
      ["0", "1.5", "1.5"],
      ["", "", ""],
    ]);
  });

  it("goes out answer by answer, with none as a formula", async () => {
    expect(
      parse(await download(room, { layout: "answers" }), { bom: true, columns: true }),
    ).toMatchObject([
      {
        Name: "José de la Prueba",
        Answer: "'=A1",
        Verdict: "wrong",
        Misconceptions: "call-copies",
      },
      { Score: "0.5", Assignment: "Quiz" },
    ]);
  });

  it.each(
    Object.entries({
      canvas: [
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz",
        "    Points Possible,,,,,5",
        '"de la Prueba, José",901,0012346,JPrueba,Section A,1.5',
        '"Sample, Zoë",,,zoe@example.edu,,',
      ],
      moodle: [
        "First name,Last name,ID number,Email address,Username,Quiz",
        "José,de la Prueba,0012346,jp@example.edu,JPrueba,1.5",
        "Zoë,Sample,,zoe@example.edu,,",
      ],
      blackboard: [
        "Last Name,First Name,Username,Student ID,Quiz",
        "de la Prueba,José,JPrueba,0012346,1.5",
      ],
      brightspace: [
        "OrgDefinedId,Username,Quiz Points Grade,End-of-Line Indicator",
        "#0012346,#JPrueba,1.5,#",
      ],
    }),
  )("goes to %s", async (layout, expected) => {
    expect(await lines(room, { layout, separator: "semicolon" })).toEqual(expected);
  });

  it("says whom each gradebook could not match", async () => {
    expect(await gradebook(room.teacher, room.id, {}, day(9))).toMatchObject({
      leftOut: { canvas: [], moodle: [], blackboard: ["Zoë Sample"], brightspace: ["Zoë Sample"] },
      moodleMatchesOn: "Email address",
    });
  });
});

it("renames the columns that Canvas would drop, merge or take for its own", async () => {
  const room = await classroom();
  for (const title of ["Final Score", "Quiz", "quiz", "Section", "Lab (2)"]) {
    await room.assign([1], { title });
  }
  expect((await lines(room, { layout: "canvas" }))[0]).toBe(
    "Student,ID,SIS User ID,SIS Login ID,Section,Final-Score,Quiz,quiz 2,Section 2,Lab [2]",
  );
});

it("counts missing work only after that learner's deadline", async () => {
  const room = await classroom();
  const [ann, bo] = [await room.enroll("Ann"), await room.enroll("Bo")];
  await room.enroll("Cy");
  const past = await room.assign([2], { title: "Past", dueAt: day(5) });
  const coming = await room.assign([1, 3], { title: "Coming", dueAt: day(20) });
  await db().extension.create({ data: { assignmentId: past.id, userId: bo.id, dueAt: day(12) } });
  await answer(ann, 1, { in: past });
  await answer(ann, 1, { in: coming });
  const marks = async (query: object) =>
    parse(await download(room, { missing: "zero", ...query }), { bom: true, from: 2 }).map((row) =>
      row.slice(4).join(),
    );

  expect(await marks({ soFar: "yes" })).toEqual(["2,1,3,3", ",,,0", "0,,0,2"]);
  expect(await marks({ layout: "exercises" })).toEqual(["2,1,,3", ",,,", "0,,,0"]);
  const totalsOn = async (n: number) =>
    (await gradebook(room.teacher, room.id, {}, day(n))).grid.rows.map((row) => row.possibleSoFar);
  expect([await totalsOn(9), await totalsOn(21)]).toEqual([
    [3, 0, 2],
    [6, 6, 6],
  ]);
});

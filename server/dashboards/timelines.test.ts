import { expect, it } from "vitest";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createSchool } from "../database/testing/school";
import { day } from "../progress/testing/answers";
import { answer, classroom, enrollCrowd } from "./testing/classroom";
import { classTimelines, forgetTimelines } from "./timelines";

freshDatabase();

it("follows every change to what a class may see, as a fresh reading would", async () => {
  const room = await classroom();
  const homework = await room.assign([1]);
  const ann = await room.enroll("Ann");
  const enrollment = { classId_userId: { classId: room.id, userId: ann.id } };
  /** Ann's answers, each as its day and whether it was right. */
  const seen = async () => {
    const timelines = await classTimelines(room.id);
    forgetTimelines();
    expect(await classTimelines(room.id)).toEqual(timelines);
    const dayOf = (time: number) => (time - day(0).getTime()) / 86_400_000;
    const marks = timelines[0]?.moments.map(
      (it) => dayOf(it.time) + (it.evidence.correct ? "+" : "-"),
    );
    return marks?.join(" ");
  };
  expect(await seen()).toBe("");

  const { id: attemptId } = await answer(ann, 0, { in: homework, createdAt: day(2) });
  expect(await seen()).toBe("2-");
  await answer(ann, 1, { createdAt: day(5) });
  expect(await seen()).toBe("2- 5+");
  await answer(ann, 1, { createdAt: day(1) });
  expect(await seen(), "one that was stored late").toBe("1+ 2- 5+");

  await db().regrade.create({ data: { attemptId, verdict: "CORRECT", score: 1 } });
  expect(await seen()).toBe("1+ 2+ 5+");
  await db().regrade.update({ where: { attemptId }, data: { verdict: "WRONG" } });
  expect(await seen()).toBe("1+ 2- 5+");

  const other = await createSchool();
  await other.attempt(ann.id, { createdAt: day(4), detects: [], explanations: [] });
  expect(await seen(), "practice on a stranger's exercise").toBe("1+ 2- 5+");
  await db().classTeacher.create({ data: { classId: room.id, userId: other.teacherId } });
  expect(await seen(), "who now teaches the class").toBe("1+ 2- 4- 5+");

  const teaching = { classId_userId: { classId: room.id, userId: other.teacherId } };
  await db().classTeacher.delete({ where: teaching });
  expect(await seen(), "and no longer does").toBe("1+ 2- 5+");
  await db().classTeacher.create({ data: teaching.classId_userId });

  await db().enrollment.update({ where: enrollment, data: { joinedAt: day(3) } });
  expect(await seen()).toBe("2- 4- 5+");
  await db().class.update({ where: { id: room.id }, data: { archivedAt: day(4.5) } });
  expect(await seen()).toBe("2- 4-");
});

it("keeps learners apart when it reads in batches, and after a regrade rereads only its learner", async () => {
  const room = await classroom();
  const homework = await room.assign([1]);
  const ids = await enrollCrowd(room, 250);
  const learners = await db().user.findMany({ where: { id: { in: ids } } });
  const attempts = [];
  for (const learner of learners) {
    const createdAt = new Date(day(1).getTime() + ids.indexOf(learner.id));
    attempts.push(await answer(learner, 0, { in: homework, createdAt }));
  }
  const before = await classTimelines(room.id);
  expect(before.map(({ moments }) => moments.map(({ time }) => time))).toEqual(
    before.map(({ learner }) => [day(1).getTime() + ids.indexOf(learner.id)]),
  );

  const { id: attemptId = "", userId } = attempts[0] ?? {};
  await db().regrade.create({ data: { attemptId, verdict: "CORRECT", score: 1 } });
  const after = await classTimelines(room.id);
  const reread = after.filter(({ moments }, place) => moments !== before[place]?.moments);
  expect(reread).toMatchObject([
    { learner: { id: userId }, moments: [{ evidence: { correct: true } }] },
  ]);
});

it("goes on from its last reading after new answers, their walks and a new exercise", async () => {
  const room = await classroom();
  const ann = await room.enroll("Ann");
  const explanations = ["assignment-copies"];
  const walk = (attemptId: string) =>
    db().walk.create({
      data: { attemptId, line: 1, finding: "{}", explanations, confirmed: true },
    });
  const first = await answer(ann, 0, { explanations });
  const [before] = await classTimelines(room.id);
  const untouched = structuredClone(before);

  await walk((await answer(ann, 0, { on: 1, explanations })).id);
  await answer(ann, 1, { on: 2, detects: explanations });
  const { teacherId } = await createSchool();
  await db().classTeacher.create({ data: { classId: room.id, userId: teacherId } });
  const [[after], [atOnce]] = await Promise.all([classTimelines(room.id), classTimelines(room.id)]);
  expect(after?.moments[0], "not read again").toBe(before?.moments[0]);
  expect(atOnce?.moments, "nor read twice").toBe(after?.moments);
  expect(after?.moves.map(({ to }) => to)).toEqual(["suspected", "held", "fading"]);
  expect(structuredClone(before), "another view may still use it").toEqual(untouched);

  await walk(first.id);
  const [walked] = await classTimelines(room.id);
  expect(walked?.moves.map(({ to }) => to)).toEqual(["suspected", "held", "fading"]);
  expect(walked?.moments[0]?.evidence.confirmed, "a walk of an old answer").toEqual(explanations);
});

import { describe, expect, it } from "vitest";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { day } from "../progress/testing/answers";
import { canSeeAttempt } from "../attempts/access";
import { assignmentActivity, assignmentDashboard } from "../dashboards/assignment";
import { exerciseDashboard } from "../dashboards/exercise";
import { exerciseList } from "../dashboards/exercise-list";
import { exportGrades, gradesQuery } from "../dashboards/grades/export";
import { gradebook } from "../dashboards/grades/gradebook";
import { learnerWork } from "../dashboards/learner";
import { markReport, openReports } from "../problem-reports/class";
import { misconceptionDashboard, misconceptionsDashboard } from "../dashboards/misconceptions";
import { classOverview } from "../dashboards/overview";
import { answer, classroom, exerciseAt } from "../dashboards/testing/classroom";
import { requireClassView } from "./view";

freshDatabase();

const NOW = day(30);
const NOT_FOUND = { status: 404 };

describe("what a teacher sees", () => {
  it("is work for the class, and practice while enrolled", async () => {
    const [ours, theirs] = [await classroom(), await classroom()];
    const ann = await ours.enroll("Ann", { status: "REMOVED", joinedAt: day(5), leftAt: day(9) });
    const seen = [
      await answer(ann, 1, { createdAt: day(7) }),
      await answer(ann, 1, { createdAt: day(2), in: await ours.assign([1]) }),
    ];
    const hidden = [
      await answer(ann, 1, { createdAt: day(4) }),
      await answer(ann, 1, { createdAt: day(10) }),
      await answer(ann, 1, { createdAt: day(7), in: await theirs.assign([1]) }),
    ];
    const { attempts } = await learnerWork(ours.teacher, ours.id, ann.id, NOW);
    expect(attempts.map(({ id }) => id)).toEqual(seen.map(({ id }) => id));
    for (const attempt of [...seen, ...hidden]) {
      expect(await canSeeAttempt(ours.teacher, attempt)).toBe(seen.includes(attempt));
      expect(await canSeeAttempt(ann, attempt)).toBe(true);
      expect(await canSeeAttempt({ ...ours.teacher, role: "LEARNER" }, attempt)).toBe(false);
    }
  });

  it("ends when the class is archived", async () => {
    const room = await classroom();
    const ann = await room.enroll("Ann");
    await answer(ann, 1, { createdAt: day(2) });
    await answer(ann, 1, { createdAt: day(4) });
    await db().class.update({ where: { id: room.id }, data: { archivedAt: day(3) } });
    expect((await classOverview(room.teacher, room.id, NOW)).answers).toBe(1);
  });

  it("is only the roster's word on someone who has not accepted", async () => {
    const room = await classroom();
    const invitation = { joinedAt: null, identifiers: { email: "a@example.edu" } };
    const ann = await room.enroll("Private Name", { status: "INVITED", ...invitation });
    await answer(ann, 1);
    const work = await learnerWork(room.teacher, room.id, ann.id, NOW);
    expect(work.attempts).toEqual([]);
    expect(work.learner).toMatchObject({ name: "a@example.edu", username: null });
  });

  it("leaves out another teacher's private exercise", async () => {
    const room = await classroom();
    const owner = await createUser({ role: "TEACHER" });
    const version = { id: "v", markdown: "", title: "Private", kind: "output", level: 1 };
    const { id } = await db().exercise.create({
      data: { ownerId: owner.id, currentVersionId: "v", versions: { create: version } },
    });
    const attempt = await answer(await room.enroll("Ann"), 1, { exerciseId: id, versionId: "v" });
    expect(await canSeeAttempt(room.teacher, attempt)).toBe(false);
    await expect(exerciseDashboard(room.teacher, room.id, id)).rejects.toMatchObject(NOT_FOUND);
  });

  it("includes its own learners' reports, which only it can mark", async () => {
    const [ours, theirs] = [await classroom(), await classroom()];
    const { id: exerciseId, versionId } = await exerciseAt(0);
    const report = { exerciseId, versionId, variant: 0, message: "Unclear", createdAt: day(1) };
    const { id } = await db().exerciseReport.create({
      data: { ...report, userId: (await ours.enroll("Ann")).id },
    });
    const openIn = async (room: typeof ours) =>
      openReports(await requireClassView(room.teacher, room.id));
    expect(await openIn(theirs)).toEqual([]);
    await expect(markReport(theirs.teacher, theirs.id, id, NOW)).rejects.toMatchObject(NOT_FOUND);
    expect(await openIn(ours)).toMatchObject([{ name: "Ann", message: "Unclear" }]);
    await markReport(ours.teacher, ours.id, id, NOW);
    expect(await openIn(ours)).toEqual([]);
  });
});

it("shows no report to another teacher, an administrator or a learner", async () => {
  const [room, other] = [await classroom(), await classroom()];
  const ann = await room.enroll("Ann");
  const { id: assignmentId } = await room.assign([1]);
  const { id: exerciseId } = await exerciseAt(0);
  for (const viewer of [other.teacher, await createUser({ role: "ADMIN" }), ann]) {
    const outcomes = await Promise.allSettled([
      classOverview(viewer, room.id, NOW),
      misconceptionsDashboard(viewer, room.id, {}),
      misconceptionDashboard(viewer, room.id, "call-copies"),
      assignmentDashboard(viewer, { classId: room.id, assignmentId }, {}, NOW),
      assignmentDashboard(viewer, { classId: other.id, assignmentId }, {}, NOW),
      assignmentActivity(viewer, assignmentId),
      exerciseList(viewer, room.id, {}),
      exerciseDashboard(viewer, room.id, exerciseId),
      learnerWork(viewer, room.id, ann.id, NOW),
      learnerWork(viewer, other.id, ann.id, NOW),
      gradebook(viewer, room.id, {}, NOW),
      exportGrades(viewer, room.id, gradesQuery.parse({}), NOW),
      exportGrades(viewer, other.id, gradesQuery.parse({ assignment: assignmentId }), NOW),
    ]);
    for (const outcome of outcomes) expect(outcome).toMatchObject({ reason: NOT_FOUND });
  }
});

import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { exerciseOf } from "@/exercises/testing/markdown";
import { collectPersonalData } from "../accounts/personal-data";
import type { Viewer } from "../accounts/viewer";
import { saveExercise } from "../authoring/save";
import { syncCourse } from "../bank/course";
import { enroll } from "../classes/enrollment";
import { placeLearners } from "../classes/sections";
import { createClassroom } from "../classes/testing/classroom";
import { exportGrades, gradesQuery } from "../dashboards/grades/export";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { loadLearner } from "../progress/history";
import { changeRound, endForgottenRounds } from "./control";
import { joinRound, participantView, requireParticipant } from "./participants";
import { suggestionFor } from "./phases";
import { givePoints } from "./points";
import { requireRound } from "./round";
import { startRound } from "./start";
import { summaryOf } from "./summary";
import { controlsView, picturesOf, projectorView } from "./views";
import { castVote } from "./votes";
import { roomEvents } from "./watch";

freshDatabase();
beforeAll(syncCourse);

const NOW = new Date();
const later = (seconds: number) => new Date(NOW.getTime() + seconds * 1000);
const ALIAS = exerciseOf("a = [1]\nb = a\nb.append($n * 1111)\nprint(a)", "vary:", "  n: 2..5");
const [RIGHT, COPIED] = ["[1, 2222]", "[1]"];

type Room = Awaited<ReturnType<typeof createClassroom>> & { exercise: string };

async function classroom(markdown = ALIAS): Promise<Room> {
  const room = await createClassroom();
  return { ...room, exercise: (await saveExercise(room.teacher, null, markdown)).id };
}

async function openRound(given?: Room, openToAll = true) {
  const room = given ?? (await classroom());
  const { teacher, course, exercise } = room;
  const { id, code } = await startRound(
    teacher,
    { source: { exercise }, classId: course.id, openToAll },
    NOW,
  );
  const round = () => requireRound({ id });
  async function join(viewer: Viewer | null = null, participantId?: string) {
    const joined = await joinRound({ viewer, address: "hall" }, { code, participantId }, NOW);
    const who = () => requireParticipant(viewer, id, joined.participantId);
    let sent = 0;
    return {
      id: joined.participantId,
      view: async () => participantView(await who(), NOW),
      async vote(text: string, { stage = 1 as 1 | 2, sequence = ++sent, at = NOW } = {}) {
        const { questions, position } = await round();
        const questionId = questions[position]?.id ?? "";
        return castVote(await who(), { questionId, stage, sequence, answer: { text } }, at);
      },
    };
  }
  return {
    ...room,
    id,
    code,
    round,
    join,
    change: (change: Parameters<typeof changeRound>[2]) => changeRound(teacher, id, change, NOW),
    controls: async () => controlsView(await round(), NOW),
    projector: async () => projectorView(await round(), NOW),
  };
}

test.each([
  [34, "explain"],
  [35, "discuss"],
  [70, "discuss"],
  [71, "move-on"],
])("with %i of 100 right, the suggestion is to %s", (right, suggestion) => {
  expect(suggestionFor(right, 100)).toBe(suggestion);
});

test("a round goes from a vote to a near twin, and groups answers by their belief", async () => {
  const live = await openRound();
  const [member, one, two, three] = [
    await live.join(live.learner),
    await live.join(),
    await live.join(),
    await live.join(),
  ];
  const forward = async () => (await live.change({ step: "forward" })).phase;
  expect(await forward()).toBe("VOTE");
  await Promise.all([
    member.vote("[ 1 ]"),
    one.vote("[1]\n"),
    two.vote("[1,2222]"),
    three.vote(RIGHT),
  ]);
  expect([await forward(), await forward(), await forward()]).toEqual([
    "CLOSED",
    "DISCUSS",
    "REVOTE",
  ]);
  await Promise.all([member.vote(RIGHT, { stage: 2 }), one.vote(COPIED, { stage: 2 })]);
  expect(await db().attempt.count({ where: { userId: live.learner.id } })).toBe(0);
  expect(await forward()).toBe("REVEAL");

  expect((await live.projector()).results).toMatchObject({
    groups: [
      { text: RIGHT, votes: [2, 1], right: true },
      {
        text: COPIED,
        votes: [2, 1],
        right: false,
        beliefs: ["Assignment makes a copy", expect.any(String)],
      },
    ],
    moves: [{ from: 1, to: 0, count: 1 }],
  });
  expect((await picturesOf(await live.round())).divergence?.claims[0]?.id).toBe(
    "assignment-copies",
  );
  expect((await member.view()).votes.map(({ result }) => result?.right)).toEqual([false, true]);
  // The first vote is evidence, and the second is not.
  expect(await db().attempt.findMany({ where: { userId: live.learner.id } })).toMatchObject([
    { verdict: "WRONG", firstTry: true },
  ]);
  const [before, after] = [await loadLearner(null, NOW), await loadLearner(live.learner.id, NOW)];
  // Like an assigned answer, it is no part of a round of practice.
  expect(after.history).toMatchObject([{ assigned: true }]);
  expect(after.beliefs["assignment-copies"]?.probability).toBeGreaterThan(
    before.beliefs["assignment-copies"]?.probability ?? 1,
  );

  expect(await forward()).toBe("VOTE");
  expect((await one.view()).room).toMatchObject({ question: { isTwin: true }, key: null });
  await live.change({ step: "ended" });
  expect(await summaryOf(await live.round())).toMatchObject({
    joined: 4,
    members: 1,
    questions: [{ answer: RIGHT }],
  });
  await expect(live.join()).rejects.toMatchObject({ status: 404 });
});

describe("a vote", () => {
  test("counts once, the latest stands, and after the close it is only acknowledged", async () => {
    const live = await openRound();
    const phone = await live.join();
    await live.change({ step: "vote" });
    await Promise.all(
      [1, 2, 2, 1].map((sequence) => phone.vote(sequence === 2 ? RIGHT : COPIED, { sequence })),
    );
    await live.change({ step: "closed" });
    const reloaded = await live.join(null, phone.id);
    expect(await reloaded.vote(RIGHT, { sequence: 2 })).toEqual({ advice: null, sequence: 2 });
    await expect(reloaded.vote(COPIED, { sequence: 3 })).rejects.toThrow("earlier vote stands");
    await expect(reloaded.vote(COPIED, { stage: 2 })).rejects.toMatchObject({ status: 409 });
    expect(await live.controls()).toMatchObject({
      joined: 1,
      results: { groups: [{ right: true, votes: [1, 0] }] },
    });
  });

  test("is refused after the countdown, and an unreadable one is sent back", async () => {
    const live = await openRound();
    const phone = await live.join();
    await live.change({ step: "vote", countdownSeconds: 30 });
    expect(await phone.vote("[1, 2")).toMatchObject({ advice: expect.any(String), sequence: null });
    await expect(phone.vote(RIGHT, { at: later(31) })).rejects.toMatchObject({ status: 409 });
    expect((await live.controls()).answered).toBe(0);
  });

  test("that races the close is either counted as evidence or refused", async () => {
    const live = await openRound();
    const members = await Promise.all(Array.from({ length: 12 }, () => createUser()));
    for (const { id } of members) await enroll(live.course.id, id, NOW);
    const phones = await Promise.all(members.map((member) => live.join(member)));
    await live.change({ step: "vote" });
    const [, ...votes] = await Promise.allSettled([
      live.change({ step: "reveal" }),
      ...phones.map((phone) => phone.vote(COPIED)),
    ]);
    const counted = votes.filter(({ status }) => status === "fulfilled").length;
    expect(await db().attempt.count({ where: { exerciseId: live.exercise } })).toBe(counted);
    expect((await live.controls()).answered).toBe(counted);
  });
});

test("a step from a screen that is behind is not taken twice", async () => {
  const live = await openRound();
  await Promise.all([0, 0].map((revision) => live.change({ step: "forward", revision })));
  expect((await live.change({ step: "forward", revision: 0 })).phase).toBe("VOTE");
});

test("a class's round takes only its members, each as themselves", async () => {
  const live = await openRound(undefined, false);
  await expect(live.join()).rejects.toMatchObject({ status: 401 });
  await expect(live.join(await createUser())).rejects.toMatchObject({ status: 403 });
  const { id } = await live.join(live.learner);
  expect((await live.join(live.learner)).id).toBe(id);
  await expect(requireParticipant(null, live.id, id)).rejects.toMatchObject({ status: 401 });
  await live.change({ openToAll: true });
  expect((await live.join(null, id)).id).not.toBe(id);
});

test("whatever the teacher does, no key, name or typed text reaches the room unasked", async () => {
  const room = await classroom();
  const change = fc.oneof(
    fc.record({ step: fc.constantFrom("forward", "back", "discuss", "revote", "reveal" as const) }),
    fc.record({ showsVotes: fc.boolean() }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 6 }), async (changes) => {
      await db().attempt.deleteMany({ where: { userId: room.learner.id } });
      const live = await openRound(room);
      const [member, rude] = [await live.join(room.learner), await live.join()];
      await live.change({ step: "vote" });
      await Promise.all([member.vote(COPIED), rude.vote("something rude")]);
      for (const each of changes) {
        await live.change(each).catch((error) => expect(error.status).toBe(409));
        const { phase, showsVotes, position } = await live.round();
        const wall = await live.projector();
        expect(JSON.stringify(wall)).not.toMatch(new RegExp(`rude|${room.learner.name}`));
        if (phase === "REVEAL" || position > 0 || phase === "ENDED") return;
        expect(wall.results !== null).toBe(showsVotes);
        const seen = JSON.stringify([
          wall,
          await member.view(),
          await collectPersonalData(room.learner.id, NOW),
        ]);
        expect(seen).not.toMatch(
          /2222\]|"right":(true|false)|makes a copy|assignment-copies|WRONG/,
        );
        await expect(picturesOf(await live.round())).rejects.toMatchObject({ status: 403 });
      }
    }),
    { seed: 20, numRuns: 12 },
  );
});

test("a typed answer is projected once the teacher lets it through", async () => {
  const live = await openRound();
  const [one, other] = [await live.join(), await live.join()];
  await live.change({ step: "vote" });
  await Promise.all([one.vote("[8, 8]"), other.vote("[9, 9]")]);
  await live.change({ step: "reveal" });
  const texts = async () => (await live.projector()).results?.groups.map(({ text }) => text);
  expect(await texts()).toEqual([null]);
  const ids = (await live.controls()).results.groups.map(({ id }) => id);
  await Promise.all(ids.map((id) => live.change({ group: { id, letThrough: true } })));
  expect(await texts()).toEqual(["[8, 8]", "[9, 9]"]);
  await live.change({ group: { id: ids[0] ?? "", letThrough: false } });
  expect(await texts()).toEqual(["[9, 9]", null]);
});

test("the split shows an author's right option as it is written, and so does not mark it", async () => {
  const options = `## Options\n\n- ${COPIED}\n- None of these\n`;
  const live = await openRound(await classroom(ALIAS + options));
  const phone = await live.join();
  await live.change({ step: "vote" });
  await phone.vote("None of these");
  await live.change({ step: "closed", showsVotes: true });
  expect((await live.projector()).results?.groups).toMatchObject([{ text: "None of these" }]);
  expect((await live.controls()).results.groups).toMatchObject([{ right: true }]);
});

test("the stream tells each change, and ends with the round", async () => {
  const live = await openRound();
  const reader = ((await roomEvents(await live.round())).body as ReadableStream).getReader();
  const next = async () =>
    JSON.parse(new TextDecoder().decode((await reader.read()).value).slice(6)).phase;
  expect(await next()).toBe("lobby");
  await live.change({ step: "vote" });
  expect(await next()).toBe("vote");
  await endForgottenRounds(later(13 * 3600));
  expect(await next()).toBe("ended");
  expect((await reader.read()).done).toBe(true);
});

test("taking part can count for points, which are exported like an assignment's", async () => {
  const live = await openRound();
  const absent = await createUser({ name: "Absent" });
  const elsewhere = await createUser({ name: "Elsewhere" });
  for (const { id } of [absent, elsewhere]) await enroll(live.course.id, id, NOW);
  const place = (section: string, ...userIds: string[]) =>
    placeLearners(live.teacher, live.course.id, { userIds, sections: [section] });
  await place("A", absent.id);
  await place("B", elsewhere.id, live.learner.id);
  const give = (now: Date, sections = ["a"]) =>
    givePoints(live.teacher, live.id, { points: 5, sections }, now);
  const phone = await live.join(live.learner);
  await live.change({ step: "vote" });
  await phone.vote(COPIED);
  await expect(give(NOW)).rejects.toThrow("End the round");
  await live.change({ step: "ended" });
  await expect(give(later(60), ["C"])).rejects.toThrow("no section called");
  await give(later(60));
  await expect(give(later(60))).rejects.toThrow("already");
  const query = gradesQuery.parse({ missing: "zero" });
  const { csv } = await exportGrades(live.teacher, live.course.id, query, later(120));
  const rowOf = (name: string) => csv.split(/\r?\n/).find((row) => row.includes(name));
  expect(rowOf("Live: Title")).toBeDefined();
  expect([rowOf(live.learner.name), rowOf("Absent")]).toEqual([
    expect.stringMatching(/,5(,|$)/),
    expect.stringMatching(/,0(,|$)/),
  ]);
  const excused = await db().excusal.findMany({
    where: { assignment: { classId: live.course.id } },
  });
  expect(excused).toMatchObject([{ userId: elsewhere.id }]);
});

test("a playground program can be asked, and one with no result says why not", async () => {
  const { teacher } = await createClassroom();
  const start = async (source: string) => {
    const { id: program } = await db().sharedProgram.create({ data: { source } });
    return startRound(teacher, { source: { program }, openToAll: false }, NOW);
  };
  const { id } = await start("a = 300\nprint(a is 300 + 0)");
  expect(await requireRound({ id })).toMatchObject({
    openToAll: true,
    questions: [{ variant: 0 }],
  });
  await expect(start("a = 1")).rejects.toThrow("no output");
  expect(await db().exerciseDraft.count({ where: { ownerId: teacher.id } })).toBe(0);
});

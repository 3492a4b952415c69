import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { setAssistant } from "../../classes/assistants";
import { db } from "@/server/database/client";
import { withConnection } from "@/server/database/connection";
import { migrate } from "@/server/database/migrate";
import { createDatabase, freshDatabase } from "@/server/database/testing/database";
import { createSchool } from "@/server/database/testing/school";
import { createUser } from "@/server/database/testing/users";
import { backUp, checkDestination } from "./backup";
import { listTables } from "./catalogue";
import { checkBackup, restore } from "./restore";

freshDatabase();

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-backup-"));
const file = path.join(folder, "whole.backup");
const source = () => process.env.DATABASE_URL ?? "";
const AWKWARD = "Zoë \\N \"quoted\" 'too'\ttab\r\nline\u2028🐍";
afterAll(() => fs.rmSync(folder, { recursive: true }));

beforeAll(async () => {
  const { teacherId, learnerId: userId, exerciseId, itemId, attempt } = await createSchool();
  const { assignmentId, versionId } = await db().assignmentItem.findUniqueOrThrow({
    where: { id: itemId },
  });
  const answer = { text: AWKWARD, nothing: null };
  const { id: attemptId } = await attempt(userId, {
    answer,
    answerText: AWKWARD,
    score: 1 / 3,
    explanations: ["a,b", "", "NULL", AWKWARD],
  });
  await db().regrade.create({ data: { attemptId, verdict: "CORRECT", score: 1 } });
  await db().user.createMany({
    data: Array.from(
      { length: 450 },
      () => ({ role: "LEARNER", name: AWKWARD, createdById: teacherId }) as const,
    ),
  });
  await db().user.update({
    where: { id: teacherId },
    data: { name: "Stored after those who refer to it" },
  });
  await db().externalIdentity.create({ data: { issuer: "i", subject: "s", userId } });
  await db().oneTimeLink.create({
    data: { tokenHash: "h", purpose: "SIGN_IN", expiresAt: new Date() },
  });
  await db().$executeRaw`INSERT INTO "Setting" VALUES ('json null', 'null')`;
  await db().throttle.create({ data: { key: "k", count: 1, resetsAt: new Date() } });
  await db().prepared.create({ data: { key: "k", data: JSON.stringify("\0".repeat(50_000)) } });
  const { id: roundId, questions } = await db().liveRound.create({
    data: {
      hostId: teacherId,
      title: AWKWARD,
      openToAll: true,
      createdAt: new Date(),
      questions: { create: { position: 0, versionId, variant: 0, isTwin: false } },
    },
    include: { questions: true },
  });
  const vote = {
    stage: 1,
    sequence: 1,
    group: "g",
    text: AWKWARD,
    judged: answer,
    castAt: new Date(),
  };
  await db().liveParticipant.create({
    data: { roundId, userId, votes: { create: { ...vote, questionId: questions[0]?.id ?? "" } } },
  });
  await db().image.create({ data: { name: "i", bytes: Uint8Array.of(0, 92, 255) } });
  await db().sharedProgram.create({ data: { source: AWKWARD } });
  await db().exerciseDraft.create({ data: { ownerId: teacherId, markdown: AWKWARD } });
  await db().exerciseReport.create({
    data: { userId, exerciseId, versionId, variant: 0, message: AWKWARD },
  });
  await db().problemSet.create({
    data: { ownerId: teacherId, title: "", items: { create: { exerciseId, position: 0 } } },
  });
  await db().extension.create({ data: { assignmentId, userId } });
  await db().scoreOverride.create({ data: { itemId, userId, points: 0.1, reason: AWKWARD } });
  await db().shownKey.create({ data: { attemptId } });
  await db().walk.create({ data: { attemptId, line: 1, finding: "{}", confirmed: false } });
  const { classId } = await db().assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  await setAssistant({ classId, actorId: teacherId, at: new Date() }, userId, [AWKWARD]);
  const { id: sectionId } = await db().section.findFirstOrThrow();
  await db().sectionDeadline.create({ data: { assignmentId, sectionId } });
  await db().excusal.create({ data: { assignmentId, userId } });
  await db().personalToken.create({ data: { userId, name: AWKWARD, tokenHash: "h" } });
  const at = new Date();
  await db().ltiKey.create({ data: { id: "k", privateKey: { d: "secret" }, createdAt: at } });
  await db().ltiInvitation.create({ data: { tokenHash: "h", expiresAt: at } });
  const { id: platformId } = await db().ltiPlatform.create({
    data: {
      name: AWKWARD,
      issuer: "i",
      clientId: "c",
      sites: [AWKWARD],
      authorizationUrl: "a",
      tokenUrl: "t",
      keysUrl: "k",
      launches: { create: { id: "l", nonce: "n", userId, expiresAt: at } },
    },
  });
  const { id: courseId } = await db().ltiCourse.create({
    data: { platformId, classId, contextId: "c", title: AWKWARD },
  });
  const { id: memberId } = await db().ltiMember.create({
    data: { courseId, userId, subject: "s", role: "LEARNER" },
  });
  await db().ltiActivity.create({
    data: {
      courseId,
      assignmentId,
      resourceLinkId: "r",
      title: AWKWARD,
      checkAt: at,
      scores: { create: { memberId, points: 1 / 3, possible: 1 } },
    },
  });
  await backUp(source(), file, new Date());
});

function contents(url: string): Promise<Record<string, unknown[]>> {
  return withConnection(url, async (client) => {
    const all: Record<string, unknown[]> = {};
    for (const { name } of await listTables(client)) {
      all[name] = (await client.query(`SELECT whole::text FROM "${name}" whole ORDER BY 1`)).rows;
    }
    const constraints =
      await client.query(`SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint
      WHERE connamespace = 'public'::regnamespace ORDER BY 1`);
    return { ...all, constraints: constraints.rows };
  });
}

function altered(change: (bytes: Buffer) => Buffer | string): string {
  const copy = path.join(folder, "altered.backup");
  fs.writeFileSync(copy, change(fs.readFileSync(file)));
  return copy;
}

const edited = (from: string | RegExp, to: string) => (bytes: Buffer) =>
  gzipSync(gunzipSync(bytes).toString().replace(from, to));

test("every table comes back exactly", async () => {
  const [before, target] = [await contents(source()), await createDatabase("template0")];
  expect(
    Object.keys(before).filter((table) => before[table]?.length === 0),
    "tables that this test leaves empty",
  ).toEqual([]);
  await restore(target, file);
  expect(await contents(target)).toEqual(before);
  expect(await migrate(target)).toEqual([]);
  await expect(restore(target, file)).rejects.toThrow(/already used/);
  expect(await contents(target)).toEqual(before);
});

test.each<[string, Parameters<typeof altered>[0], RegExp]>([
  ["cut short", (bytes) => bytes.subarray(0, -20), /damaged/],
  [
    "with a flipped byte",
    (bytes) => bytes.fill(~bytes.readUInt8(5000) & 255, 5000, 5001),
    /damaged/,
  ],
  ["with an edited row", edited("Programming 1", "Programming 2"), /damaged/],
  ["without its last line", edited(/\{"sha256".*\n/, ""), /damaged/],
  ["that is empty", () => "", /not a Namesake backup/],
  ["of another kind", () => "name,email\n", /not a Namesake backup/],
  ["of a later format", edited('"version":1', '"version":2'), /newer release/],
  ["of a later schema", edited('"migrations":[', '"migrations":["2999_later",'), /newer release/],
])("a file %s is refused", async (_, change, message) => {
  await expect(checkBackup(altered(change))).rejects.toThrow(message);
});

test("damage found while loading leaves the database empty", async () => {
  const target = await createDatabase("template0");
  await expect(restore(target, altered(edited("Programming 1", "Programming 2")))).rejects.toThrow(
    /damaged/,
  );
  expect(await contents(target)).toEqual({ constraints: [] });
});

test("a backup replaces only a backup", async () => {
  await expect(checkDestination(file)).resolves.toBeUndefined();
  await expect(checkDestination(altered(() => "name,email\n"))).rejects.toThrow(
    /Choose another name/,
  );
  await expect(checkDestination(path.join(folder, "no", "file"))).rejects.toThrow(/no folder/);
});

test("a backup taken during writes is of one moment", async () => {
  const addPair = () =>
    createUser({ identities: { create: { issuer: "busy", subject: crypto.randomUUID() } } });
  const difference = (await db().user.count()) - (await db().externalIdentity.count());
  const during = path.join(folder, "during.backup");
  let done = false;
  const backup = backUp(source(), during, new Date()).finally(() => (done = true));
  while (!done) await addPair();
  await backup;
  const target = await createDatabase("template0");
  await restore(target, during);
  const { User = [], ExternalIdentity = [] } = await contents(target);
  expect(User.length - ExternalIdentity.length).toBe(difference);
});

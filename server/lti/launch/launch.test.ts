import fc from "fast-check";
import { generateKeyPair, UnsecuredJWT, decodeJwt, SignJWT } from "jose";
import { expect, test, vi } from "vitest";
import { deleteAccount } from "../../accounts/deletion";
import { collectPersonalData } from "../../accounts/personal-data";
import { removeLearner } from "../../classes/learners";
import { db } from "../../database/client";
import { freshDatabase } from "../../database/testing/database";
import { createUser } from "../../database/testing/users";
import { CLAIM } from "../names";
import { changePlatform } from "../platforms/platforms";
import { connectPlatform, createCampus, member } from "../testing/campus";
import { ROLE } from "../testing/products";
import { connectAccount } from "./connect-account";
import { platformOfLogin } from "./login";
import { readMessage } from "./message";
import { Refusal } from "./refusals";
import { roleAmong } from "./roles";
import { issueTicket } from "./tickets";
import { verifyLaunch, type Arrival } from "./verify";

freshDatabase();

const reasonOf = (work: Promise<unknown>) =>
  work.then(
    () => "accepted",
    (error: unknown) => (error instanceof Refusal ? error.reason : Promise.reject(error)),
  );

const verdict = (arrival: Arrival) => reasonOf(verifyLaunch(arrival, new Date()));

async function teacherArriving() {
  const connected = await connectPlatform("canvas");
  const visit = { course: connected.lms.addCourse("C", []), member: member("teacher", "Tess") };
  return { ...connected, visit, arrive: (changes = {}) => connected.arrival(visit, changes) };
}

test("a launch that is expired, misaddressed or incomplete is refused, each for its reason", async () => {
  const { arrive, lms } = await teacherArriving();
  const now = Math.floor(Date.now() / 1000);
  const cases: [object, string][] = [
    [{}, "accepted"],
    [{ iat: now - 100, exp: now - 40 }, "accepted"],
    [{ iat: now - 200, exp: now - 70 }, "expired"],
    [{ iat: now - 3600, exp: now + 3600 }, "expired"],
    [{ iat: now + 120, exp: now + 180 }, "expired"],
    [{ exp: undefined }, "incomplete"],
    [{ aud: "another tool" }, "misaddressed"],
    [{ aud: "another tool", azp: lms.clientId }, "misaddressed"],
    [{ aud: [lms.clientId, "another tool"] }, "misaddressed"],
    [{ aud: [lms.clientId, "another tool"], azp: "another tool" }, "misaddressed"],
    [{ [CLAIM.target]: "https://elsewhere.example/launch" }, "misaddressed"],
    [{ iss: "https://stranger.example" }, "unknown-platform"],
    [{ nonce: "of another login" }, "other-browser"],
    [{ [CLAIM.deployment]: "2" }, "unknown-deployment"],
    [{ [CLAIM.version]: "1.1" }, "unsupported"],
    [{ [CLAIM.context]: undefined }, "unsupported"],
    [{ sub: undefined }, "anonymous"],
    [{ [CLAIM.roles]: [`${ROLE}/institution/person#Instructor`] }, "no-role"],
  ];
  for (const [changes, reason] of cases)
    expect(await verdict(await arrive(changes)), JSON.stringify(changes)).toBe(reason);
});

test("a launch works once, in the browser that began it, with the platform's signature", async () => {
  const { arrive, lms, platformId } = await teacherArriving();
  const good = await arrive();
  const [header, , signature] = good.idToken.split(".");
  const forged = { ...decodeJwt(good.idToken), sub: "someone else" };
  for (const idToken of [
    "nonsense",
    new UnsecuredJWT(forged).encode(),
    [header, Buffer.from(JSON.stringify(forged)).toString("base64url"), signature].join("."),
    await new SignJWT(forged)
      .setProtectedHeader({ alg: "HS256", kid: lms.key.id })
      .sign(new Uint8Array(32)),
  ])
    expect(await verdict({ ...good, idToken })).toBe("unsigned");
  expect(await verdict({ ...good, begunFor: undefined })).toBe("other-browser");
  expect((await Promise.all([verdict(good), verdict(good)])).sort()).toEqual([
    "accepted",
    "replayed",
  ]);
  expect(await verdict({ ...good, begunFor: undefined })).toBe("replayed");

  await changePlatform(platformId, { anyDeployment: true }, new Date());
  expect(await verdict(await arrive({ [CLAIM.deployment]: "2" }))).toBe("accepted");
});

test("the platform's keys may be out of reach, and may change", async () => {
  const { arrive, lms } = await teacherArriving();
  lms.intercept = () => ({ status: 503 });
  expect(await verdict(await arrive())).toBe("keys-unreachable");
  lms.intercept = () => ({ body: "<p>Maintenance</p>" });
  expect(await verdict(await arrive())).toBe("keys-unreachable");
  lms.intercept = undefined;
  expect(await verdict(await arrive())).toBe("accepted");
  lms.key = { id: "second", pair: generateKeyPair("RS256") };
  vi.setSystemTime(Date.now() + 5000);
  expect(await verdict(await arrive()).finally(() => vi.useRealTimers())).toBe("accepted");
});

test("two schools on one issuer share no account, and an address opens none", async () => {
  const [one, other] = [await teacherArriving(), await teacherArriving()];
  const email = "tess@school.example";
  const holder = await createUser({ email, verifiedEmail: email });
  const tess = member("teacher", "Tess", { email });
  const ids = [holder.id];
  for (const { launch, visit } of [one, other, one])
    ids.push((await launch({ ...visit, member: tess })).user.id);
  expect(new Set(ids).size).toBe(3);
  expect(ids[3]).toBe(ids[1]);

  const login = (more = {}) =>
    platformOfLogin(
      new URLSearchParams({ iss: one.lms.settings.issuer, login_hint: "x", ...more }),
    );
  expect((await login({ client_id: other.lms.clientId })).id).toBe(other.platformId);
  expect(await reasonOf(login())).toBe("unknown-platform");
});

test("only a role in the course counts", () => {
  const role = (...names: string[]) => roleAmong(names.map((name) => `${ROLE}/${name}`));
  expect(role("membership#Learner", "institution/person#Instructor")).toBe("LEARNER");
  expect(role("membership#Instructor", "membership/Instructor#TeachingAssistant")).toBe(
    "ASSISTANT",
  );
  expect(role("membership#ContentDeveloper", "membership#Learner")).toBe("TEACHER");
  expect(role("membership#Mentor", "system/person#Administrator")).toBeNull();
  expect(roleAmong(["Learner"])).toBe("LEARNER");
});

test("whatever a signed claim holds, it is read or refused", async () => {
  const { arrive } = await teacherArriving();
  const payload = decodeJwt((await arrive()).idToken);
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("a\0b", "\ud800"));
  const names = fc.constantFrom(...Object.keys(payload), "given_name");
  fc.assert(
    fc.property(names, odd, (name, value) => {
      try {
        const message = JSON.stringify(readMessage({ ...payload, [name]: value }));
        expect(message).not.toMatch(/\\u0000|\\ud800/);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a learner lands in the assignment, unless the course is not ready or they were removed", async () => {
  const { lms, launch, open, course, ada, learner, teacher, classId, assignment, activity } =
    await createCampus("canvas");
  expect(await open(ada)).toMatchObject({
    path: `/assignments/${assignment.id}`,
    user: { id: learner.id, role: "LEARNER", name: "Ada", email: null },
  });
  const bo = member("learner", "Bo");
  const twice = await Promise.all([open(bo), open(bo)]);
  expect(twice[0].user.id).toBe(twice[1].user.id);
  expect(await reasonOf(launch({ course, member: ada }))).toBe("not-a-teacher");
  const elsewhere = lms.addCourse("Not linked", []);
  expect(await reasonOf(launch({ course: elsewhere, member: ada, activity }))).toBe("not-ready");
  await removeLearner(teacher, classId, learner.id);
  expect(await reasonOf(open(ada))).toBe("removed");
  await db().user.update({ where: { id: learner.id }, data: { disabled: true } });
  expect(await reasonOf(open(ada))).toBe("disabled");
});

test("deleting an account gives no fresh attempts, and the roster does not bring it back", async () => {
  const { open, ada, learner, first, answer, work, course } = await createCampus("moodle");
  await answer(learner, first, { verdict: "WRONG", score: 0.5 });
  await work();
  expect(JSON.stringify(await collectPersonalData(learner.id, new Date()))).toMatch(
    /Programming 1.*"sentPoints":2/,
  );
  await deleteAccount(learner.id, new Date());
  await work(13 * 3600);
  expect(await db().externalIdentity.count({ where: { subject: ada.id } })).toBe(0);
  expect(course.gradeOf(ada)?.points).toBe(2);
  const { user } = await open(ada);
  expect(user).toMatchObject({ id: learner.id, disabled: false, deletedAt: null });
  expect(user.sessionVersion).not.toBe(learner.sessionVersion);
  expect(await db().attempt.count({ where: { userId: user.id } })).toBe(1);

  ada.inactive = true;
  course.members.push(member("learner", "Bo"));
  await work(13 * 3600);
  expect(await db().ltiMember.findFirst({ where: { userId: user.id } })).toMatchObject({
    role: null,
  });
  await deleteAccount(learner.id, new Date());
  expect((await open(ada)).user.id).toBe(learner.id);
});

test("a teacher's earlier account takes over, given a ticket for that purpose", async () => {
  const { open, tess, teacher, learner, classId } = await createCampus("moodle");
  const own = await createUser({ role: "TEACHER", passwordHash: "x" });
  const { launchId } = await open(tess);
  const connect = async (viewer: { id: string }, ...ticket: Parameters<typeof issueTicket>) =>
    connectAccount(viewer, launchId, await issueTicket(...ticket), new Date());
  await expect(connect(teacher, own.id, "window")).rejects.toMatchObject({ status: 400 });
  await expect(connect(teacher, learner.id, "connect")).rejects.toMatchObject({ status: 400 });
  await expect(connect(learner, own.id, "connect")).rejects.toMatchObject({ status: 404 });
  const round = { hostId: teacher.id, title: "Lecture", openToAll: true, createdAt: new Date() };
  await db().liveRound.create({ data: round });
  await connect(teacher, own.id, "connect");
  expect(await db().liveRound.count({ where: { hostId: own.id } })).toBe(1);
  expect((await open(tess)).user.id).toBe(own.id);
  expect(await db().classTeacher.findMany({ where: { classId } })).toMatchObject([
    { userId: own.id },
  ]);
  expect(await db().problemSet.count({ where: { ownerId: own.id } })).toBe(1);
  const third = await createUser({ role: "TEACHER" });
  await expect(connect(own, third.id, "connect")).rejects.toMatchObject({ status: 409 });
});

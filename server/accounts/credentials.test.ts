import { expect, test } from "vitest";
import { db } from "@/server/database/client";
import { freshDatabase } from "@/server/database/testing/database";
import { createUser } from "@/server/database/testing/users";
import { authenticate, changePassword } from "./credentials";
import { createOneTimeLink } from "./links";
import { changeProfile } from "./profile";
import { registration, signUp } from "./registration";
import { changeSettings } from "./settings";
import { throttleGuess } from "./throttle";

freshDatabase();

const password = "crème brûlée";
const register = (login: string) =>
  signUp(registration.parse({ name: " Ada\n King ", login, password }), "here");

test("a login matches in any case, and a password however its accents are composed", async () => {
  const user = await register(" Ada@School.example ");
  expect(user).toMatchObject({ name: "Ada King", email: "ada@school.example", role: "LEARNER" });
  expect(user.passwordHash).toMatch(/^\$argon2id\$/);
  expect((await authenticate("ADA@school.example", password.normalize("NFD"), "here")).id).toBe(
    user.id,
  );
});

test("a wrong password, an unknown login and an account without a password are refused alike", async () => {
  await register("known");
  await createUser({ username: "listed" });
  const tries = [
    ["known", "wrong"],
    ["unknown\0", password],
    ["listed", ""],
  ] as const;
  const refusals = await Promise.all(
    tries.map(([login, given]) => authenticate(login, given, "here").catch(String)),
  );
  expect(new Set(refusals).size).toBe(1);
  expect(refusals[0]).toMatch(/do not match/);
});

test("a login is given out once, even to two requests at once or across the two columns", async () => {
  const results = await Promise.allSettled([register("twice"), register("Twice")]);
  expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
    { reason: { status: 409 } },
  ]);
  await createUser({ username: "roster@school.example" });
  await expect(register("roster@school.example")).rejects.toMatchObject({ status: 409 });
  const { id } = await register("other");
  await expect(
    changeProfile(id, { name: "O", email: null, username: "twice" }),
  ).rejects.toMatchObject({ status: 409 });
  await expect(changeProfile(id, { name: "O", email: null, username: null })).rejects.toThrow(
    /Keep an email/,
  );
});

test("guesses sent together stop at the limit, for that address and account alone", async () => {
  await register("target");
  await register("neighbour");
  const guesses = Array.from({ length: 25 }, () =>
    authenticate("target", "wrong", "school").catch((error) => error.status),
  );
  expect((await Promise.all(guesses)).filter((status) => status === 401)).toHaveLength(10);
  await expect(authenticate("target", password, "school")).rejects.toMatchObject({ status: 429 });
  await expect(authenticate("target", password, "home")).resolves.toBeDefined();
  await expect(authenticate("neighbour", password, "school")).resolves.toBeDefined();
  await db().throttle.updateMany({ data: { resetsAt: new Date(0) } });
  await expect(authenticate("target", password, "school")).resolves.toBeDefined();
});

test("right guesses do not count", async () => {
  const rules = [{ key: "code", limit: 1, windowSeconds: 60 }];
  for (let turn = 0; turn < 3; turn++)
    expect(await throttleGuess(rules, async () => "found")).toBe("found");
  expect(await throttleGuess(rules, async () => null)).toBeNull();
  await expect(throttleGuess(rules, async () => "found")).rejects.toThrow("Wait a minute");
});

test("a new password needs the old one, and voids sessions and links", async () => {
  const { id, sessionVersion } = await register("changing");
  await createOneTimeLink({ purpose: "SIGN_IN", userId: id });
  await expect(changePassword(id, "wrong", "another password")).rejects.toThrow(/current password/);
  expect((await changePassword(id, password, "another password")).sessionVersion).toBe(
    sessionVersion + 1,
  );
  expect(await db().oneTimeLink.count({ where: { userId: id } })).toBe(0);
  await expect(authenticate("changing", password, "here")).rejects.toMatchObject({ status: 401 });
});

test("a disabled account and a closed sign-up say so", async () => {
  await db().user.update({ where: { id: (await register("gone")).id }, data: { disabled: true } });
  await expect(authenticate("gone", password, "here")).rejects.toThrow(/disabled/);
  await changeSettings({ signUpOpen: false });
  await expect(register("late")).rejects.toThrow(/closed/);
  await changeSettings({ signUpOpen: true });
});

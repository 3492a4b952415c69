import { expect, test } from "vitest";
import { db } from "@/server/database/client";
import { freshDatabase } from "@/server/database/testing/database";
import { createUser } from "@/server/database/testing/users";
import { authenticate } from "./credentials";
import { createOneTimeLink, createSignInLinks, findLink } from "./links";
import { redeemLink } from "./redeem";

freshDatabase();

const password = "a long password";
const tokenOf = (path = "") => path.replace("/link/", "");
const link = async (...request: Parameters<typeof createOneTimeLink>) =>
  tokenOf(await createOneTimeLink(...request));
const details = (login: string) => ({ name: "Grace", login, password, useMyAccount: false });

test("of several links for the first administrator, used at once, one works", async () => {
  const tokens = [await link({ purpose: "FIRST_ADMIN" }), await link({ purpose: "FIRST_ADMIN" })];
  await Promise.allSettled(
    [...tokens, ...tokens].map((token, index) => redeemLink(token, details(`admin${index}`), null)),
  );
  expect(await db().user.count({ where: { role: "ADMIN" } })).toBe(1);
});

test("a refused form leaves the link good, and a used link is dead", async () => {
  await createUser({ username: "taken" });
  const token = await link({ purpose: "INVITE_TEACHER" });
  await expect(redeemLink(token, details("taken"), null)).rejects.toMatchObject({ status: 409 });
  await expect(redeemLink(token, details("two words"), null)).rejects.toThrow(/no spaces/);
  expect((await redeemLink(token, details("grace"), null)).role).toBe("TEACHER");
  await expect(redeemLink(token, details("again"), null)).rejects.toMatchObject({ status: 410 });
});

test("an invitation promotes a learner, and never demotes an administrator", async () => {
  const token = await link({ purpose: "INVITE_TEACHER" });
  await expect(
    redeemLink(token, { useMyAccount: true }, await createUser({ role: "ADMIN" })),
  ).rejects.toThrow(/already/);
  const learner = await createUser();
  expect(await redeemLink(token, { useMyAccount: true }, learner)).toMatchObject({
    id: learner.id,
    role: "TEACHER",
  });
});

test("a sign-in link sets the password, and a login if the roster gave none", async () => {
  const users = [await createUser({ username: "listed" }), await createUser({ username: null })];
  const paths = await createSignInLinks(users.map(({ id }) => id));
  await redeemLink(tokenOf(paths[0]), details("ignored"), null);
  await redeemLink(tokenOf(paths[1]), details("chosen"), null);
  expect((await authenticate("listed", password, "here")).id).toBe(users[0]?.id);
  expect((await authenticate("chosen", password, "here")).id).toBe(users[1]?.id);
});

test("a link dies with time or when another replaces it, and is stored only as a hash", async () => {
  expect(await findLink(await link({ purpose: "INVITE_TEACHER", days: -1 }))).toBeNull();
  const request = { purpose: "SIGN_IN", userId: (await createUser()).id } as const;
  const [earlier, later] = [await link(request), await link(request)];
  expect(await findLink(earlier)).toBeNull();
  expect(await findLink(later)).not.toBeNull();
  expect(JSON.stringify(await db().oneTimeLink.findMany())).not.toContain(later);
});

import { expect, test } from "vitest";
import { db } from "../../database/client";
import { freshDatabase } from "../../database/testing/database";
import { framersOf } from "../framing";
import { publishedKeys, rotateKeys } from "../keys";
import { CLAIM, MEDIA, SCOPE } from "../names";
import { connectPlatform, SITE, startPlatform } from "../testing/campus";
import type { TestPlatform } from "../testing/platform";
import { invitePlatform } from "./invitations";
import { newPlatform } from "./platforms";
import { registerPlatform } from "./registration";
import { callService } from "./services";

freshDatabase();

const newToken = async () => (await invitePlatform(new Date())).split("/").at(-1) ?? "";

function register(lms: TestPlatform, token: string, registrationToken = "once") {
  const request = { configurationUrl: `${lms.origin}/configuration`, registrationToken };
  return registerPlatform(token, request, SITE, new Date());
}

test.each([
  ["moodle", { deploymentIds: ["1"], audience: null }],
  ["canvas", { deploymentIds: [], issuer: "https://canvas.example" }],
  ["brightspace", { audience: "https://brightspace.example/auth/token" }],
] as const)("%s registers with a link that works once", async (product, stored) => {
  const [lms, token] = [await startPlatform(product), await newToken()];
  await expect(register(lms, "guessed")).rejects.toMatchObject({ status: 410 });
  expect(lms.calls).toEqual([]);
  await expect(register(lms, token, "wrong")).rejects.toThrow(/refused.*401/);
  await register(lms, token);
  expect(await db().ltiPlatform.findMany()).toMatchObject([{ ...stored, product }]);
  expect(lms.registration[CLAIM.toolConfiguration].messages[0].placements).toEqual(
    product === "canvas" ? ["assignment_selection", "link_selection"] : undefined,
  );
  await expect(register(lms, token)).rejects.toMatchObject({ status: 410 });
});

test("registering again keeps a platform, and cannot replace its keys", async () => {
  const { lms, platformId } = await connectPlatform("moodle");
  await register(lms, await newToken());
  expect(await db().ltiPlatform.findMany()).toMatchObject([{ id: platformId }]);
  await db().ltiPlatform.updateMany({ data: { keysUrl: `${lms.origin}/earlier-keys` } });
  await expect(register(lms, await newToken())).rejects.toMatchObject({ status: 409 });
});

test("the form takes only addresses that are safe to call and to put in a header", async () => {
  const { settings } = await startPlatform("moodle");
  const problem = (change: object) => newPlatform.safeParse({ ...settings, ...change }).error;
  for (const keysUrl of [
    "http://lms.example/keys",
    "https://a:b@lms.example",
    "keys",
    "file:///keys",
  ])
    expect(problem({ keysUrl })?.message).toMatch(/begins with https/);
  for (const sites of ["*.example", "https://a.example;sandbox", "http://lms.example"])
    expect(problem({ sites })?.message).toMatch(/Each site/);
  expect(
    newPlatform.parse({ ...settings, sites: " LMS.example/courses/1\n\nhttps://b.example " }).sites,
  ).toEqual(["https://lms.example", "https://b.example"]);
});

async function rosterReader() {
  const { lms, platformId } = await connectPlatform("brightspace");
  const platform = await db().ltiPlatform.findUniqueOrThrow({ where: { id: platformId } });
  const own = `${lms.addCourse("C", []).url}/members`;
  const read = (url = own) =>
    callService(platform, { scope: SCOPE.roster, type: MEDIA.roster, url });
  return { lms, read };
}

test("no other site is called, not even by a redirect", async () => {
  const [{ lms, read }, stranger] = [await rosterReader(), await startPlatform("moodle")];
  await expect(read(`${stranger.origin}/members`)).rejects.toThrow(/not among/);
  lms.intercept = () => ({ status: 307, headers: { location: stranger.origin } });
  await expect(read()).rejects.toThrow(/do not follow/);
  expect(stranger.calls).toEqual([]);
});

test("a token is kept until it is refused, and rotation needs no new copy of our keys", async () => {
  const { lms, read } = await rosterReader();
  await read();
  await read();
  expect(lms.tokens.size).toBe(1);
  const before = (await publishedKeys(new Date())).keys;
  expect(Object.keys(before[0] ?? {}).sort()).toEqual(["alg", "e", "kid", "kty", "n", "use"]);

  await rotateKeys({}, new Date());
  lms.tokens.clear();
  await read();
  expect((await publishedKeys(new Date())).keys.slice(0, 2)).toEqual(before);
  expect((await publishedKeys(new Date(Date.now() + 2 * 86_400_000))).keys).not.toContainEqual(
    before[0],
  );

  await rotateKeys({ leaked: true }, new Date());
  lms.tokens.clear();
  await expect(read()).rejects.toThrow(/gave Namesake no access/);
  lms.toolKeys = undefined;
  await read();
  expect((await publishedKeys(new Date())).keys).not.toContainEqual(before[1]);
});

test("a platform may frame a launch and a launched learner's pages, and nothing else", async () => {
  const { lms } = await connectPlatform("moodle");
  const framers = async (url: string, cookie = "") =>
    (await framersOf({ url, headers: { cookie, "sec-fetch-dest": "iframe" } })) ?? [];
  const launched = "namesake.frame=x";
  expect(await framers("/lti/refused")).toEqual([lms.origin]);
  expect(await framers("/assignments/a", launched)).toEqual([lms.origin]);
  expect(await framers("/assignments/a", "namesake.session=x")).toEqual([]);
  for (const url of [
    "/",
    "/teach",
    "/admin",
    "/account",
    "/sign-in",
    "/lti/account",
    "/lti/../admin",
    "/p/../admin",
  ])
    expect(await framers(url, launched), url).toEqual([]);
  const query = "?openid_configuration=https://new.example/configuration";
  expect(await framers(`/lti/link/${await newToken()}${query}`)).toEqual(["https://new.example"]);
  expect(await framers(`/lti/link/guessed${query}`)).toEqual([lms.origin]);
});

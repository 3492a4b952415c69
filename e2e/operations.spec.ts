import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import type { Page } from "@playwright/test";
import { packagePath } from "@/engine/package-root";
import { freePort } from "@/server/operations/free-port";
import { sql } from "./support/accounts";
import { cookiesOf, post, predictionIds, wrongAnswer } from "./support/answers";
import { clientFor } from "./support/client";
import { predictionField, press, submitSignIn } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { prediction, setHomework } from "./support/homework";
import { type IdentityProvider, startIdentityProvider } from "./support/identity-provider";
import { IF_COPIED, SALE_PRICE } from "./support/sale-price";
import {
  type DataFolder,
  type Server,
  startServer,
  temporaryDataFolder,
  UNPREPARED,
} from "./support/server";

// Two servers of their own on one database, which `first` runs. Both have single sign-on. `first` is
// told of it in a file, which also limits it to the school's domain.
let data: DataFolder, first: Server, second: Server, provider: IdentityProvider;
let secondsSettings: Parameters<typeof startServer>[0];
const password = "a password to look for in the log";

test.describe.configure({ mode: "serial" });

function envFile(name: string, settings: Record<string, string>): string {
  const file = path.join(data.path, name);
  const lines = Object.entries(settings).map(([key, value]) => `${key}="${value}"\n`);
  writeFileSync(file, lines.join(""));
  return file;
}

test.beforeAll(async () => {
  const [firstPort, PORT] = [String(await freePort()), String(await freePort())];
  data = temporaryDataFolder();
  provider = await startIdentityProvider(
    `http://127.0.0.1:${firstPort}`,
    `http://127.0.0.1:${PORT}`,
  );
  first = await startServer({
    ...UNPREPARED,
    NAMESAKE_DATA_DIR: data.path,
    PORT: firstPort,
    NAMESAKE_ENV_FILE: envFile("first.env", {
      ...provider.env,
      NAMESAKE_OIDC_DOMAINS: "school.example",
      NAMESAKE_OIDC_TRUST_EMAIL: "true",
    }),
  });
  const DATABASE_URL = `${data.database().url}&options=-c%20DateStyle%3DGerman`;
  secondsSettings = { ...UNPREPARED, DATABASE_URL, PORT, ...provider.env };
  second = await startServer(secondsSettings);
});

test.afterAll(async () => {
  provider?.stop();
  await second?.stop();
  await first?.stop();
  data.remove();
});

async function namesake(...args: string[]): Promise<string> {
  const env = { ...process.env, DATABASE_URL: "", NAMESAKE_DATA_DIR: data.path };
  return (
    await promisify(execFile)(process.execPath, [packagePath("cli", "namesake.js"), ...args], {
      env,
    })
  ).stdout;
}

const apiOf = (link = "") => link.replace("/link/", "/api/links/");
const signUp = (login: string) =>
  post(`${first.url}/api/account`, { name: login, login, password });

test("a port or a data folder in use is named, and so is a short secret in a file", async () => {
  const env = { NAMESAKE_DATA_DIR: data.path };
  await Promise.all([
    expect(startServer({ ...env, PORT: new URL(first.url).port })).rejects.toThrow(
      /Port \d+ is in use/,
    ),
    expect(startServer(env)).rejects.toThrow(/data folder .* is in use/),
    expect(
      startServer({
        ...env,
        NAMESAKE_ENV_FILE: envFile("short.env", { NAMESAKE_SECRET: "short" }),
      }),
    ).rejects.toThrow(/NAMESAKE_SECRET needs/),
  ]);
});

test("two servers share sessions, answers and limits", async ({ request }) => {
  const cookie = cookiesOf(await signUp("roaming"));
  const answer = await wrongAnswer(first.url);
  const replies = await Promise.all(
    [first, second, first, second].map(({ url }) => post(`${url}/api/attempts`, answer, cookie)),
  );
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  const stored = await fetch(`${second.url}/api/account/data`, { headers: { cookie } });
  expect((await stored.json()).attempts).toHaveLength(1);

  const { csrfToken } = await (await request.get(`${first.url}/api/auth/csrf`)).json();
  const statuses = [];
  for (let guess = 0; guess < 11; guess++) {
    const reply = await request.post(
      `${(guess % 2 ? first : second).url}/api/auth/callback/credentials`,
      {
        form: { csrfToken, login: "roaming", password: `${password} ${guess}` },
        headers: { "x-forwarded-for": `192.0.2.${guess}` },
      },
    );
    statuses.push(reply.status());
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429]);
});

test("two servers allow no more attempts than one, and a dashboard follows both", async () => {
  const { url: invitation } = JSON.parse(await namesake("admin", "invite", "--json"));
  const invited = await post(apiOf(invitation), { name: "Teacher", login: "teacher", password });
  const teacher = clientFor(cookiesOf(invited), first.url);
  const cookie = cookiesOf(await signUp("hasty"));
  const learner = clientFor(cookie, second.url);
  const { assignmentId, itemIds } = await setHomework(
    teacher,
    [learner],
    predictionIds().slice(0, 1),
    { maxAttempts: 1 },
  );
  const activity = () => teacher.json("GET", `/api/assignments/${assignmentId}/activity`);
  const before = await activity();

  const posed = await learner.json("GET", `/api/questions?itemId=${itemIds[0]}`);
  const replies = await Promise.all(
    [second, first, second, first].map(({ url }, tab) =>
      post(`${url}/api/attempts`, prediction(posed, `from tab ${tab}`), cookie),
    ),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
  expect((await learner.json("GET", "/api/account/data")).attempts).toHaveLength(1);
  expect(await activity()).not.toEqual(before);
});

test("a live round runs across two servers, and goes on after a kill", async ({ page }) => {
  const { url: invitation } = JSON.parse(await namesake("admin", "invite", "--json"));
  const invited = await post(apiOf(invitation), { name: "Host", login: "host", password });
  const teacher = clientFor(cookiesOf(invited), first.url);
  const { id, code } = await teacher.json("POST", "/api/live", {
    source: { exercise: SALE_PRICE },
  });
  const step = (to: string) => teacher.json("PATCH", `/api/live/${id}`, { step: to });
  await page.goto(`${second.url}/live/${code}`);
  await step("vote");
  await predictionField(page).fill(IF_COPIED);

  await second.stop("SIGKILL");
  await press(page, "Send");
  second = await startServer(secondsSettings);
  await expect(page.getByText("Your vote is counted.")).toBeVisible();
  await step("reveal");
  await expect(page.getByRole("heading", { name: "Python does something else" })).toBeVisible();
  expect(await teacher.json("GET", `/api/live/${id}/controls`)).toMatchObject({
    joined: 1,
    answered: 1,
  });
});

test("a server with a large class rehearses its exercises, and leaves no mark", async () => {
  const query = (text: string, ...values: unknown[]) => sql(text, values, data.database().url);
  const { url: invitation } = JSON.parse(await namesake("admin", "invite", "--json"));
  const invited = await post(apiOf(invitation), { name: "Dean", login: "dean", password });
  const { classId } = await setHomework(clientFor(cookiesOf(invited), first.url), [], [SALE_PRICE]);
  await query(
    `WITH crowd AS (
       INSERT INTO "User" (id, role, name)
       SELECT gen_random_uuid(), 'LEARNER', 'Crowd' FROM generate_series(1, 100) RETURNING id)
     INSERT INTO "Enrollment" ("classId", "userId", status) SELECT $1, id, 'ACTIVE' FROM crowd`,
    classId,
  );
  await query(`UPDATE "User" SET "lastSeenAt" = now() - interval '2 days' WHERE name = 'Dean'`);
  const marks = () =>
    query(`SELECT "lastSeenAt", (SELECT count(*) FROM "Attempt") FROM "User" WHERE name = 'Dean'`);
  const before = await marks();

  await second.stop();
  second = await startServer(secondsSettings);
  await expect.poll(() => second.log()).toMatch(/"answers":[1-9]\d*,"msg":"rehearsed"/);
  expect(second.log()).not.toContain("failed");
  expect(await marks()).toEqual(before);
});

test("single sign-on makes an account, and an address alone opens nobody's", async ({
  newPage,
}) => {
  async function signOn(sub: string, email: string, email_verified: boolean) {
    provider.become({ sub, email, email_verified, name: "Grace Signon" });
    const page = await newPage();
    await page.goto(`${second.url}/sign-in?next=/account`);
    await press(page, "Continue with Example School");
    return page;
  }
  await expect((await signOn("1", "grace@school.example", true)).getByLabel("Email")).toHaveValue(
    "grace@school.example",
  );

  await signUp("owner@school.example");
  const page = await signOn("2", "owner@school.example", false);
  await expect(page.locator("main").getByRole("alert")).toContainText("has not verified");
  await hydrated(page);
  await submitSignIn(page, "owner@school.example", password);
  await page.waitForURL(`${second.url}/`);
  await page.goto(`${second.url}/account`);
  await press(page, "Connect to Example School");
  await expect(page.getByText("Connected to Example School.")).toBeVisible();
});

test("learners sign on in turn at one computer, as Okta, Entra and Google describe them", async ({
  page,
}) => {
  async function signOn(on: Page, ...person: Parameters<IdentityProvider["become"]>) {
    provider.become(...person);
    await press(on, "Continue with Example School");
  }
  const signInPage = `${first.url}/sign-in?next=/account`;
  const at = (name: string) => `${name}@school.example`;
  const listed: Parameters<IdentityProvider["become"]>[] = [
    [{ sub: "okta", email: at("okta"), email_verified: true }, { email: at("okta") }],
    [{ sub: "edov" }, { email: at("edov"), xms_edov: true, tid: "school" }],
    [{ sub: "upn" }, { preferred_username: at("UPN"), tid: "school" }],
  ];
  // Each has a sign-in page open from the start, and nobody signs out.
  const tabs = [page, await page.context().newPage(), await page.context().newPage()];
  for (const tab of tabs) await tab.goto(signInPage).then(() => hydrated(tab));
  for (const [index, person] of listed.entries()) {
    const [{ sub }, tab = page] = [person[0], tabs[index]];
    await sql(
      `INSERT INTO "User" (id, role, name, email) VALUES (gen_random_uuid(), 'LEARNER', $1, $2)`,
      [`Listed ${sub}`, at(sub)],
      data.database().url,
    );
    await signOn(tab, ...person);
    await expect(tab.getByRole("link", { name: `Listed ${sub}` })).toBeVisible();
  }

  await page.context().clearCookies({ name: "namesake.session" });
  for (const [email, email_verified, cause] of [
    ["someone@gmail.example", true, "not in NAMESAKE_OIDC_DOMAINS"],
    [at("owner"), false, "email_verified is false"],
  ] as const) {
    await page.goto(signInPage);
    await signOn(page, { sub: email, email, email_verified }, { email });
    await expect(page.locator("main").getByRole("alert")).toContainText("cannot be used here");
    expect(first.log()).toMatch(new RegExp(`${cause}.*sign-on refused`));
    expect(first.log()).not.toContain(email);
  }
});

test("the command recovers an administrator, who closes sign-up and guest use everywhere", async ({
  page,
}) => {
  const answer = await wrongAnswer(first.url);
  const { url } = JSON.parse(await namesake("admin", "recover", "Roaming", "--json"));
  await page.goto(url);
  await page.getByLabel("Password").fill(password);
  await press(page, "Set password and sign in");
  await page.getByLabel("Anyone may sign up").uncheck();
  await page.getByLabel("Guests may practise").uncheck();
  await press(page, "Save");
  await expect(page.getByText("Saved.")).toBeVisible();

  expect((await signUp("late")).status).toBe(403);
  expect((await post(`${first.url}/api/attempts`, answer)).status).toBe(401);
  expect(
    (await post(apiOf(first.links[0]?.url), { name: "Late", login: "late", password })).status,
  ).toBe(410);
  for (const secret of [password, url.split("/").pop(), new URL(data.database().url).password]) {
    expect(first.log() + second.log()).not.toContain(secret);
  }
});

test("a backup of the running server restores into a new folder", async () => {
  const [file, folder] = [path.join(data.path, "school.backup"), path.join(data.path, "restored")];
  const { rows } = JSON.parse(await namesake("backup", file, "--json"));
  expect(JSON.parse(await namesake("restore", file, "--data-dir", folder, "--json")).rows).toBe(
    rows,
  );
  expect(await namesake("admin", "list", "--data-dir", folder)).toMatch(/^admin\troaming/);
  expect(readdirSync(path.join(data.path, "backups"))[0]).toMatch(/^daily-.*\.backup$/);
});

test("with the database down, health is 503 and pages say so", async ({ page, pageErrors }) => {
  await first.stop();
  expect((await fetch(`${second.url}/api/health`)).status).toBe(503);
  await page.goto(`${second.url}/sign-in`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "The database cannot be reached",
  );
  // React reports the failed render, as it should.
  pageErrors.length = 0;
});

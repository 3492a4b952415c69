import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { createAccount, sql, unique } from "./support/accounts";
import { wrongAnswer } from "./support/answers";
import { press, submitSignIn } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";

const alert = (page: Page) => page.locator("main").getByRole("alert");

test("a guest's work moves in at sign-up and at sign-in, and can be downloaded and deleted", async ({
  page,
  baseURL,
}) => {
  const [login, password] = [`${unique("ada")}@school.example`, "a long password"];
  const answerAsGuest = async () =>
    expect(
      await page.request.post("/api/attempts", { data: await wrongAnswer(baseURL ?? "") }),
    ).toBeOK();

  await answerAsGuest();
  await page.goto("/sign-up?next=/account");
  await page.getByLabel("Name", { exact: true }).fill("Ada <b>King</b>");
  await page.getByLabel("Email or username").fill(login.toUpperCase());
  await page.getByLabel("Password").fill(password);
  await press(page, "Create account");
  await expect(page.getByRole("link", { name: "Ada <b>King</b>" })).toBeVisible();
  await press(page, "Sign out");
  await expect(page).toHaveURL("/sign-in");

  await answerAsGuest();
  await page.goto("/sign-in?next=/account");
  await submitSignIn(page, login, "not the password");
  await expect(alert(page)).toContainText("do not match");
  await submitSignIn(page, login, password);
  await expect(page).toHaveURL("/account");
  await hydrated(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Download my data").click(),
  ]);
  const data = JSON.parse(await readFile(await download.path(), "utf8"));
  expect(data.email).toBe(login);
  expect(data.attempts).toHaveLength(2);

  page.on("dialog", (dialog) => dialog.accept());
  await page.getByText("Delete my account", { exact: true }).click();
  await page.getByLabel("Your password").fill(password);
  await press(page, "Delete my account for good");
  await expect(page.getByText("Your data is deleted.")).toBeVisible();
  expect(await sql(`SELECT 1 FROM "User" WHERE id = $1`, [data.id])).toEqual([]);
});

test("a new password ends the other sessions, and signing in leads nowhere off the site", async ({
  page,
  learner,
}) => {
  await page.goto("/sign-in?next=//other.invalid");
  await submitSignIn(page, learner.username, learner.password);
  await expect(page).toHaveURL("/");

  await page.goto("/account");
  await page.getByLabel("Current password").fill(learner.password);
  await page.getByLabel("New password").fill("another password");
  await press(page, "Change password");
  await expect(page.getByText("Your password is changed.")).toBeVisible();
  await expect(await page.request.get("/api/account/data")).toBeOK();
  await learner.page.goto("/account");
  await expect(learner.page).toHaveURL("/sign-in?next=%2Faccount");
});

test("signing in waits for a busy server", async ({ page }) => {
  const { username, password } = await createAccount("LEARNER");
  await page.goto("/sign-in?next=/account");
  for (const path of ["csrf", "callback/credentials"]) {
    await page.route(
      `/api/auth/${path}`,
      (route) => route.fulfill({ status: 503, json: { status: "busy" } }),
      { times: 1 },
    );
  }
  await submitSignIn(page, username, password);
  await expect(page).toHaveURL("/account");
});

test("the administrator takes a role away and resets a password", async ({ admin, teacher }) => {
  await admin.page.goto(`/admin?text=${teacher.username}`);
  await admin.page.getByRole("link", { name: teacher.name }).click();
  await expect(admin.page).toHaveTitle(/Manage an account/);
  await admin.page.getByLabel("Role").selectOption("Learner");
  await press(admin.page, "Save");
  await expect(admin.page.getByText("Saved.")).toBeVisible();
  expect((await teacher.page.request.get("/api/account/data")).status()).toBe(401);

  await press(admin.page, "Make a sign-in link");
  const link = await admin.page.getByLabel("Sign-in link").inputValue();
  await expect(await teacher.page.request.get(link)).toBeOK();
  await teacher.page.goto(link);
  await teacher.page.getByLabel("Password").fill("a fresh password");
  await press(teacher.page, "Set password and sign in");
  await expect(teacher.page.getByRole("link", { name: teacher.name })).toBeVisible();
  expect((await teacher.page.request.get("/admin")).status()).toBe(403);
  await teacher.page.goto(link);
  await expect(teacher.page.getByRole("heading", { level: 1 })).toHaveText(
    "This link no longer works",
  );
});

test("another site and an altered cookie are refused, and each page has its own nonce", async ({
  page,
  request,
}) => {
  const { session } = await createAccount("ADMIN");
  const invite = (headers: Record<string, string>) =>
    request.post("/api/admin/invitations", { headers }).then((reply) => reply.status());
  const cookie = `namesake.session=${session}`;
  expect(await invite({ cookie })).toBe(200);
  expect(await invite({ cookie, origin: "https://other.invalid" })).toBe(403);
  expect(await invite({ cookie: `${cookie.slice(0, -6)}AAAAAA` })).toBe(401);

  const policies = [await page.goto("/sign-in"), await page.reload()].map(
    (reply) => reply?.headers()["content-security-policy"],
  );
  expect(policies[0]).toMatch(
    /script-src 'self' 'nonce-[^']+' 'strict-dynamic'.*frame-ancestors 'none'/,
  );
  expect(policies[0]).not.toBe(policies[1]);
});

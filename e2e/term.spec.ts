import { readFile } from "node:fs/promises";
import type { Download, Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { sql, unique } from "./support/accounts";
import { fillNewAccount, follow, predict, press } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { IF_COPIED, printedOn } from "./support/sale-price";

const PASSWORD = "a long enough password";

async function download(page: Page, start: () => Promise<unknown>): Promise<Download> {
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  return file;
}

async function createClass(page: Page, name: string): Promise<string> {
  await page.goto("/teach");
  await page.getByLabel("Class name").fill(name);
  await press(page, "Create class");
  await page.waitForURL(/\/assignments$/);
  return new URL(page.url()).pathname.replace(/\/assignments$/, "");
}

async function answerSalePrice(
  page: Page,
  assignment: string,
  belief: "shares" | "copies",
): Promise<void> {
  await page.goto(assignment);
  await page.getByRole("link", { name: /The sale price/ }).click();
  await page.waitForURL(new RegExp(`${assignment}/`));
  await hydrated(page);
  const text = belief === "shares" ? await printedOn(page) : IF_COPIED;
  await Promise.all([page.waitForResponse("**/api/attempts"), predict(page, text)]);
}

test("ten clicks at most take a teacher from an invitation to a link that a newcomer can use", async ({
  admin,
  newPage,
  page,
}) => {
  const teacher = await newPage();
  let clicks = 0;
  await teacher.exposeFunction("countClick", () => clicks++);
  await teacher.addInitScript(`addEventListener("pointerdown", () => countClick(), true)`);
  const invitation = await admin.page.request.post("/api/admin/invitations", { data: {} });
  await teacher.goto((await invitation.json()).path);
  await fillNewAccount(teacher, "New Teacher", unique("teacher"), PASSWORD);
  await teacher.waitForURL("**/teach");
  await hydrated(teacher);
  await teacher.getByLabel("Class name").click();
  await teacher.keyboard.type("First class");
  await press(teacher, "Create class");
  await follow(teacher, "New assignment");
  await press(teacher, "Assign");
  await expect(teacher.getByLabel("Link for learners")).toHaveValue(/^http.*\/join\//);
  // The account's three fields were filled without a click, and copying the link takes one more.
  expect(clicks).toBeGreaterThan(0);
  expect(clicks + 3 + 1).toBeLessThanOrEqual(10);

  await page.goto(await teacher.getByLabel("Link for learners").inputValue());
  await expect(page.getByText("your practice while you are in the class")).toBeVisible();
  await follow(page, "Create an account");
  await fillNewAccount(page, "New Comer", unique("newcomer"), PASSWORD);
  await page.waitForURL(/\/join\//);
  await hydrated(page);
  await press(page, "Join the class");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Names and objects");
});

test("a term in small", async ({ teacher: { page }, signIn, newPage }) => {
  page.on("dialog", (dialog) => dialog.accept());
  const [zoe, zoeLogin, ann] = [await newPage(), unique("zoe"), await signIn("LEARNER", "Ann Lee")];
  const home = await createClass(page, "Autumn");
  const classId = home.split("/").at(-1);

  await test.step("a roster makes one account and invites another", async () => {
    const canvas = `Student,ID,SIS User ID,SIS Login ID,Section,Notes\n    Points Possible,,,,,
"Sample, Zoë",900,0012345,${zoeLogin},A,Zed\n"Lee, Ann",901,0012346,${ann.username},A,A. L.\n"Again, Zoë",902,0012345,other,A,`;
    await page.goto(`${home}/people/import`);
    await page
      .getByLabel("Choose a file")
      .setInputFiles({ name: "canvas.csv", mimeType: "text/csv", buffer: Buffer.from(canvas) });
    await expect(page.getByRole("list", { name: "Problems" })).toContainText("Row 5. Duplicate");
    await page.getByText("Correct the columns").click();
    await page.getByLabel("Notes").selectOption("Full name");
    await expect(page.getByRole("row", { name: /Zed/ })).toBeVisible();
    await page.getByLabel("Student", { exact: true }).selectOption("Full name");
    await expect(page.getByRole("row", { name: /Ann Lee/ })).toContainText("Waits for your answer");
    await page.getByRole("radio", { name: "Same person" }).check();
    await expect(page.getByRole("row", { name: /Ann Lee/ })).toContainText("Invite");
    await press(page, "Import 2 people");

    const links = await download(page, () => press(page, "Save as CSV"));
    const [, [name, , link = ""] = []] = parse(await readFile(await links.path()), { bom: true });
    expect(name).toBe("Zoë Sample");
    await zoe.goto(link);
    await zoe.getByLabel("Password", { exact: true }).fill(PASSWORD);
    await press(zoe, "Set password and sign in");
    await zoe.waitForURL((url) => !url.pathname.startsWith("/link"));
    await ann.page.goto("/classes");
    await press(ann.page, "Accept Autumn");
    await expect(ann.page.getByText("No assignments yet")).toBeVisible();
  });

  const assignmentId =
    await test.step("a set is built, exported, imported and assigned", async () => {
      await page.goto("/teach/sets");
      await press(page, "New set");
      await page.getByLabel("Title").fill("Week 1");
      await press(page, "Add A price goes up");
      await page.getByLabel("Words or code").fill("sale = prices");
      await press(page, "Add The sale price");
      await press(page, "Move up The sale price");
      await page.getByLabel("for The sale price").fill("4");
      await expect(page.getByText("2 exercises · 5 points · Saved")).toBeVisible();
      const file = await download(page, () => follow(page, "Export"));
      await page.goto("/teach/sets");
      await page.getByLabel("Import a set").setInputFiles(await file.path());
      await expect(page.getByRole("list", { name: "Exercises in this set" })).toContainText(
        "1. The sale price",
      );
      await follow(page, "Assign");
      await page.getByLabel("Late penalty").fill("50");
      await press(page, "Assign");
      await page.waitForURL(/assigned=/);
      return new URL(page.url()).searchParams.get("assigned");
    });
  const assignment = `/assignments/${assignmentId}`;

  await test.step("Ann's wrong answer reaches the open grid by itself", async () => {
    await page.goto(`${home}${assignment}`);
    await answerSalePrice(ann.page, assignment, "copies");
    await expect(
      page.getByRole("row", { name: /^Ann Lee/ }).getByLabel("0 of 4, wrong"),
    ).toBeVisible();
    await expect(page.getByText("1 learner: “Assignment makes a copy”")).toBeVisible();
  });

  await test.step("the overview says what to reteach, and projects it", async () => {
    await follow(page, "Overview");
    await expect(page.getByText("1 of 1 may hold it; 1 more not tested yet")).toBeVisible();
    await expect(page.getByRole("heading", { name: "Not started (1)" })).toBeVisible();
    await follow(page, "Project this example");
    await press(page, "Show the answer");
    await expect(
      page.getByText(/follows from a false belief: “Assignment makes a copy”/),
    ).toBeVisible();
  });

  await test.step("Zoë is right but late", async () => {
    await sql(
      `UPDATE "Assignment" SET "opensAt" = now() - interval '1 day', "dueAt" = now() WHERE id = $1`,
      [assignmentId],
    );
    await answerSalePrice(zoe, assignment, "shares");
    await zoe.goto("/classes");
    await expect(zoe.getByText("2 of 5 points")).toBeVisible();
  });

  await test.step("the teacher extends, overrides, drops and regrades", async () => {
    await page.goto(`${home}${assignment}/settings`);
    await page.getByText("Grant an extension").click();
    await page.locator("#extensions").getByRole("checkbox", { name: "Zoë Sample" }).check();
    await page.getByLabel("New due time").fill("2099-01-01T12:00");
    await press(page, "Grant extension");
    await expect(page.getByRole("list", { name: "Extensions granted" })).toContainText(
      "Zoë Sample",
    );
    await page.getByText("Override a score").click();
    await page.getByLabel("Learner", { exact: true }).selectOption("Ann Lee");
    await page.getByLabel("Points to give").fill("1.5");
    await page.getByLabel("Reason").fill("Explained it in class");
    await press(page, "Override score");
    await expect(page.getByRole("list", { name: "Scores overridden" })).toContainText(
      "Ann Lee: 1.5 points",
    );
    await press(page, "Drop A price goes up");
    await expect(page.getByText("Dropped", { exact: true })).toBeVisible();
    await press(page, "Regrade The sale price");
    await press(page, "Preview changes");
    await expect(page.getByText("2 answers judged. 0 scores would change.")).toBeVisible();
  });

  await test.step("grades go back to Canvas under its own ids", async () => {
    const grades = await page.request.get(`/api/classes/${classId}/grades?layout=canvas`);
    const rows: Record<string, string>[] = parse(await grades.body(), { bom: true, columns: true });
    const learners = rows
      .filter((row) => row.ID)
      .map((row) => [row.ID, row["SIS User ID"], Number(row["Week 1"])]);
    expect(learners).toEqual([
      ["901", "0012346", 1.5],
      ["900", "0012345", 4],
    ]);
  });

  await test.step("the class is archived and copied to the next term", async () => {
    await page.goto(`${home}/settings`);
    await press(page, "Archive class");
    await expect(page.getByText("Archived", { exact: true })).toBeVisible();
    await zoe.reload();
    await expect(zoe.getByRole("listitem").filter({ hasText: "Week 1" })).toContainText(
      /Closed.*4 of 4 points/,
    );
    await page.getByLabel("Name of the copy").fill("Spring");
    await page.getByLabel("Its first assignment opens on").fill("2099-02-01");
    await press(page, "Copy class");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Spring");
    await expect(page.getByRole("listitem").filter({ hasText: "Week 1" })).toContainText(
      /Not open yet.*1 exercise · 4 points/,
    );
  });
});

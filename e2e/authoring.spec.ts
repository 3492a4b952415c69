import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { strToU8, unzipSync, zipSync } from "fflate";
import { clientOf } from "./support/client";
import { follow, predict, predictionField, press } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { setHomework } from "./support/homework";

const exercise = (title: string, item: string) =>
  `# ${title}\n\n\`\`\`python\na = [1]\nb = a\nb[0] = ${item}\nprint(a)\n\`\`\`\n`;

const editor = (page: Page) => page.getByRole("textbox", { name: "The exercise, in Markdown" });
const section = (page: Page, name: string) =>
  page.locator("section", { has: page.getByRole("heading", { name, exact: true }) });

async function write(page: Page, markdown: string): Promise<void> {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(markdown);
}

test("an exercise is written, mended, assigned, reported and edited", async ({
  teacher,
  learner,
}) => {
  const { page } = teacher;
  await page.goto("/teach/exercises/new");
  await expect(section(page, "Python's answer")).toContainText("[1, 2, 3]");
  await write(page, exercise("Shared slot", "= 7"));
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("SyntaxError");

  await page.reload();
  await expect(page.getByText("left unsaved")).toBeVisible();
  await press(page, "Save as a draft");
  await expect(page.getByText("It cannot be assigned yet.")).toBeVisible();
  await press(page, "Line 6");
  for (let typed = 0; typed < 3; typed++) await page.keyboard.press("Backspace");
  await page.keyboard.type("7");
  await expect(section(page, "Python's answer")).toContainText("[7]");
  await expect(section(page, "Misconceptions detected")).toContainText("Assignment makes a copy");
  await predictionField(page).fill("[ 7 ]");
  await press(page, "Try this answer");
  await expect(page.getByText("Marked right.")).toBeVisible();
  await editor(page).press("ControlOrMeta+s");
  await expect(page.getByText("Saved, and ready to assign.")).toBeVisible();

  const id = page.url().split("/").at(-1) ?? "";
  const { assignmentId, itemIds } = await setHomework(clientOf(teacher), [clientOf(learner)], [id]);
  await learner.page.goto(`/assignments/${assignmentId}/${itemIds[0]}`);
  await predict(learner.page, "[1]");
  await expect(learner.page.getByText("Python does something else")).toBeVisible();
  const { target } = await clientOf(learner).json("GET", `/api/questions?itemId=${itemIds[0]}`);
  await clientOf(learner).json("POST", "/api/problem-reports", {
    target,
    message: "<b>Why 7?</b>",
  });

  await write(page, exercise("Shared slot", "8"));
  await press(page, "Save");
  await expect(section(page, "Versions").getByRole("listitem")).toHaveText([
    /Version 2Current/,
    /1 attempt/,
  ]);
  await expect(section(page, "Assignments")).toContainText("Not the newest");
  await expect(section(page, "Learners report")).toContainText("<b>Why 7?</b>");
  await press(page, "Mark as dealt with");
  await expect(section(page, "Reports dealt with")).toBeVisible();
  await follow(page, "Open version 1");
  await expect(editor(page)).toContainText("b[0] = 7");
});

test("exercises come from the playground, the course and files, and leave as a zip", async ({
  teacher: { page },
}) => {
  await page.goto("/playground");
  await page.getByRole("textbox", { name: "Program" }).fill("print('from the playground')");
  await press(page, "Make this an exercise");
  await expect(section(page, "Python's answer")).toContainText("from the playground");

  await page.goto("/teach/exercises");
  await expect(page.getByText("None yet")).toBeVisible();
  await page.getByRole("searchbox").fill("sale = prices");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Copy and edit" }).first().click();
  await expect(editor(page)).toContainText("sale = prices");
  await hydrated(page);
  await press(page, "Save");
  await press(page, "Archive");
  await expect(page.getByText("Archived.")).toBeVisible();

  await page.goto("/teach/exercises");
  const zip = zipSync({
    "sound.md": Buffer.from(`\uFEFF${exercise("Größe", "2")}`, "utf16le"),
    "broken.md": strToU8(exercise("Broken", "(")),
  });
  await page.getByLabel("Import", { exact: true }).setInputFiles([
    { name: "week.zip", mimeType: "application/zip", buffer: Buffer.from(zip) },
    { name: "empty.md", mimeType: "text/markdown", buffer: Buffer.from("\n") },
  ]);
  await expect(page.getByRole("list", { name: "Imported files" }).getByRole("listitem")).toHaveText(
    [/empty.md.*The file is empty/, /broken.md.*Kept as a draft.*Line 6/, /sound.md.*Added/],
  );
  await expect(page.getByRole("link", { name: "Größe" })).toBeVisible();

  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Export all")]);
  expect(Object.keys(unzipSync(await readFile(await download.path())))).toEqual([
    expect.stringMatching(/^archived\//),
    "grosse.md",
    "drafts/broken.md",
  ]);
});

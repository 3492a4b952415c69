import { readFile } from "node:fs/promises";
import { createAccount } from "./support/accounts";
import { clientFor, clientOf } from "./support/client";
import { follow, press } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { answerItem, setHomework } from "./support/homework";
import { IF_COPIED, SALE_PRICE } from "./support/sale-price";

test.use({ timezoneId: "America/Los_Angeles", locale: "en-GB" });

test("sections, an assistant, an excusal, a token and a worksheet", async ({ teacher, signIn }) => {
  const { page } = teacher;
  const [ann, bo] = [
    await createAccount("LEARNER", "Ann Lee"),
    await createAccount("LEARNER", "Bo Ek"),
  ];
  const tia = await signIn("LEARNER", "Tia Moss");
  const { classId, setId, assignmentId, itemIds } = await setHomework(
    clientOf(teacher),
    [ann, bo, tia].map((one) => clientOf(one)),
    [SALE_PRICE],
    { dueAt: "2099-01-05T23:59" },
  );
  for (const one of [ann, bo]) await answerItem(clientOf(one), itemIds[0] ?? "", IF_COPIED);
  const home = `/teach/classes/${classId}`;
  const results = `${home}/assignments/${assignmentId}`;

  await test.step("a pasted list fills a section, which gets an assistant", async () => {
    await page.goto(`${home}/people`);
    const sections = page.locator("details", { hasText: "What to do" });
    await sections.getByText("Sections", { exact: true }).click();
    await sections.getByText("Paste a list").click();
    await sections.getByLabel("Names, addresses").fill("LEE, Ann\nnobody@school.example");
    await press(page, "Choose those listed");
    await expect(page.getByText("Not found in this class: nobody@school.example")).toBeVisible();
    await page.getByLabel("The section", { exact: true }).fill("Group 12");
    await press(page, "Place 1 learner");
    await page.getByText("Rename Group 12").click();
    await page.getByLabel("New name for Group 12").fill("Lab 1");
    await press(page, "Save Group 12");
    await expect(page.getByRole("list", { name: "Sections" })).toContainText("Lab 11 learner");
    await page.getByText("Assistants", { exact: true }).click();
    await page.getByLabel("The assistant’s email").fill(tia.username);
    await page.getByLabel("They told me").check();
    await page.getByRole("checkbox", { name: "Lab 1", exact: true }).check();
    await press(page, "Add assistant");
    await expect(page.getByRole("list", { name: "Assistants" })).toContainText("Tia Moss");
  });

  await test.step("the section gets its own time, and Bo is excused", async () => {
    await page.goto(`${results}/settings`);
    await page.getByText("Change Lab 1").click();
    await page.getByLabel("Due for Lab 1").fill("2099-01-07T09:30");
    await press(page, "Save times of Lab 1");
    // In the class's zone, though this browser is nine hours behind it.
    await expect(page.getByRole("list", { name: "Sections' times" })).toContainText(
      /7 Jan 2099, 0?9:30 CET/,
    );
    const excused = page.locator("#excused");
    await excused.locator("summary", { hasText: "Excuse learners" }).click();
    await excused.getByRole("checkbox", { name: "Bo Ek" }).check();
    await press(page, "Excuse 1 learner");
    await press(page, "Excuse");
    await expect(page.getByRole("list", { name: "Excused" })).toContainText("Bo Ek");
  });

  await test.step("the filter follows the teacher to the grades and their file", async () => {
    await follow(page, "Results");
    await expect(page.getByRole("row", { name: /^Bo Ek/ })).toContainText("Excused");
    await page.getByRole("combobox", { name: "Section" }).selectOption("Lab 1");
    await expect(page.getByRole("row", { name: /^Bo Ek/ })).toHaveCount(0);
    await follow(page, "Grades");
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download CSV")]);
    expect((await readFile(await file.path(), "utf8")).match(/Ann Lee|Bo Ek/g)).toEqual([
      "Ann Lee",
    ]);
  });

  await test.step("the assistant finds the class, and sees one section with no controls", async () => {
    await tia.page.goto("/classes");
    await follow(tia.page, /^Programming 1/);
    await expect(tia.page.getByText("You are an assistant for Lab 1.")).toBeVisible();
    await tia.page.goto(results);
    await expect(tia.page.getByRole("row", { name: /^Ann Lee/ })).toBeVisible();
    expect(await tia.page.content()).not.toContain("Bo Ek");
    await expect(tia.page.getByRole("link", { name: "Settings" })).toHaveCount(0);
  });

  await test.step("a token reads, cannot write, and ends when it is revoked", async () => {
    await page.goto("/account");
    await page.getByLabel("What it is for").fill("Reports");
    await press(page, "Make a token");
    const headers = { authorization: `Bearer ${await page.getByText(/^namesake_/).innerText()}` };
    const call = (method: string, path: string) =>
      clientFor("").send(method, path, undefined, headers);
    const figures = await call("GET", `/api/assignments/${assignmentId}/figures?section=lab+1`);
    expect(await figures.json()).toMatchObject({ rows: [{ id: ann.id, points: 0 }] });
    expect((await call("POST", `/api/classes/${classId}/join-code`)).status).toBe(403);
    await press(page, "Revoke Reports");
    await expect(page.getByText("Reports")).toHaveCount(0);
    expect((await call("GET", "/api/classes")).status).toBe(401);
  });

  await test.step("each sheet has its own program, and its key has Python's answer to it", async () => {
    await page.goto(`/teach/sets/${setId}`);
    await follow(page, "Print");
    await page.waitForURL(/print$/);
    await hydrated(page);
    const sheet = (name: string) =>
      page.locator("section", { has: page.getByRole("heading", { name, exact: true }) });
    const programOn = async (letter: string) =>
      (await sheet(`Week 1 · Sheet ${letter}`).locator("code").allInnerTexts()).join("\n");
    expect(await programOn("A")).not.toBe(await programOn("B"));
    const lines = await sheet("Week 1 · Sheet B").locator(".font-mono code").allInnerTexts();
    const { run } = await clientOf(teacher).json("POST", "/api/playground/run", {
      source: lines.join("\n"),
    });
    await expect(sheet("Key: Week 1 · Sheet B").locator("h3 + p")).toHaveText(run.stdout.trim());
  });
});

import type { Locator, Page } from "@playwright/test";
import { courseExercises } from "@/exercises/course/load";
import { sql } from "./support/accounts";
import { clientOf } from "./support/client";
import { follow, predict, predictionField, press, submitSignIn } from "./support/controls";
import { expect, hydrated, test } from "./support/fixtures";
import { setHomework } from "./support/homework";
import { IF_COPIED, printedOn, SALE_PRICE } from "./support/sale-price";

const PRACTICE = `/practice/${SALE_PRICE}`;

const verdict = (page: Page) =>
  page.getByRole("heading", { name: /^(Right|Python does something)/ });
const answersOf = async ({ id }: { id: string }) =>
  (await sql(`SELECT "answerText" FROM "Attempt" WHERE "userId" = $1`, [id])).map(
    (row) => row.answerText,
  );

test("a draft survives a reload, and is not shown to the next person", async ({
  learner,
  signIn,
}) => {
  const { page } = learner;
  await page.goto(PRACTICE);
  await predictionField(page).fill("[20, 3");
  await page.reload();
  await expect(predictionField(page)).toHaveValue("[20, 3");

  const next = await signIn("LEARNER");
  await page.context().addCookies(await next.page.context().cookies());
  await page.reload();
  await press(page, "Check");
  await expect(page.getByText("Give your answer first.")).toBeVisible();
  await expect(predictionField(page)).toHaveValue("");
});

test("an answer given offline goes out when the network is back", async ({ learner }) => {
  const { page } = learner;
  await page.goto(PRACTICE);
  await page.context().setOffline(true);
  await predict(page, IF_COPIED);
  await expect(page.getByText("Your answer is kept on this device")).toBeVisible();
  await page.context().setOffline(false);
  await expect(verdict(page)).toBeVisible();
  expect(await answersOf(learner)).toEqual([IF_COPIED]);
});

test("a double click whose reply is lost makes one attempt", async ({ learner }) => {
  const { page } = learner;
  await page.goto(PRACTICE);
  await page.route("**/api/attempts", (route) => route.fetch().then(() => route.abort()), {
    times: 2,
  });
  await predictionField(page).fill(IF_COPIED);
  await page.getByRole("button", { name: "Check" }).dblclick();
  await expect(verdict(page)).toBeVisible();
  expect(await answersOf(learner)).toEqual([IF_COPIED]);
});

test("an answer outlasts an expired sign-in, and a second tab cannot spend another attempt", async ({
  learner,
  teacher,
}) => {
  const { page } = learner;
  const { assignmentId, itemIds } = await setHomework(
    clientOf(teacher),
    [clientOf(learner)],
    [SALE_PRICE],
    {
      maxAttempts: 2,
    },
  );
  const item = `/assignments/${assignmentId}/${itemIds[0]}`;
  const otherTab = await page.context().newPage();
  await Promise.all([page.goto(item), otherTab.goto(item).then(() => hydrated(otherTab))]);
  await page.context().clearCookies();
  await predict(page, IF_COPIED);
  await follow(page, "Sign in, and your answer will be sent.");
  await page.waitForURL(/sign-in/);
  await hydrated(page);
  await submitSignIn(page, learner.username, learner.password);
  await expect(page.getByText("1 attempt left.")).toBeVisible();

  await predict(otherTab, "[1]");
  await expect(otherTab.getByText("perhaps in another tab")).toBeVisible();
  expect(await answersOf(learner)).toEqual([IF_COPIED]);
});

test("a slip, a hint and confidence are handled, and a report reaches the administrator", async ({
  learner,
  admin,
}) => {
  const { page } = learner;
  await page.goto(PRACTICE);
  const printed = await printedOn(page);
  await predict(page, printed.slice(0, -1));
  await expect(page.getByText("This did not count as an attempt.")).toBeVisible();
  // What is typed while the hint is on its way must stay.
  await page.route("**/api/hints", async (route) => {
    await predictionField(page).fill(printed);
    await route.continue();
  });
  await press(page, "Show a hint");
  await expect(page.getByRole("note", { name: "Hint 1" })).toBeFocused();
  await press(page, "I'm sure");
  await press(page, "Check");
  await expect(verdict(page)).toHaveText(/^Right/);
  expect(
    await sql(`SELECT confidence, "hintsUsed" FROM "Attempt" WHERE "userId" = $1`, [learner.id]),
  ).toEqual([{ confidence: "SURE", hintsUsed: 1 }]);

  const message = `<i>Unclear</i> to ${learner.username}`;
  await page.getByText("Report a problem with this exercise").click();
  await page.getByLabel("What is wrong or unclear?").fill(message);
  await press(page, "Send the report");
  await expect(page.getByText("Your report has been passed on.")).toBeVisible();
  await admin.page.goto("/admin");
  const report = admin.page.getByRole("listitem").filter({ hasText: message });
  await report.getByRole("button").click();
  await expect(report).toHaveCount(0);
});

test("practice goes on from one exercise to a fresh one at the same address", async ({
  learner: { page },
}) => {
  await page.goto("/practice");
  await predict(page, "nothing like it");
  await follow(page, "Next exercise");
  await expect(page.getByText("question 2 of")).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await expect(verdict(page)).toHaveCount(0);
});

test("a repair is edited, run and checked on one page, and its fix waits until asked for", async ({
  learner,
  teacher,
}) => {
  const { page } = learner;
  const [practised, assigned] = courseExercises().flatMap(({ exercise }) =>
    exercise.kind === "repair" ? exercise : [],
  );
  const { assignmentId, itemIds } = await setHomework(
    clientOf(teacher),
    [clientOf(learner)],
    [assigned?.id ?? ""],
  );
  const editor = page.getByRole("textbox", { name: "Your program" });
  const fail = async (code: string) => {
    await editor.fill(code);
    await press(page, "Check");
    await expect(page.getByRole("group", { name: "Step through the program" })).toContainText(code);
    await expect(page.getByRole("heading", { name: "Not repaired yet" })).toBeVisible();
    await expect(page.getByRole("heading", { name: "Why" })).toHaveCount(0);
  };

  await page.goto(`/assignments/${assignmentId}/${itemIds[0]}`);
  // The editor comes late, and goes on where the learner is typing.
  let letThrough = () => {};
  const typed = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route("**/_next/static/**", async (route) => {
    await typed;
    await route.continue();
  });
  await editor.fill("print(6 )");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("* ");
  letThrough();
  await expect(page.locator(".cm-content")).toBeFocused();
  await page.keyboard.type("7");
  await press(page, "Run");
  await expect(page.getByRole("group", { name: "It prints" })).toHaveText("42");
  await fail("half = 1");
  await expect(page.getByText(/^Attempt 2/)).toBeVisible();
  await fail("half = 2");
  await page.reload();
  await expect(page.getByText(/^Attempt 3/)).toBeVisible();
  await expect(editor).toHaveText("half = 2");

  await page.goto(`/practice/${practised?.id}`);
  await fail("half = 3");
  await press(page, "Show the explanation");
  await expect(page.getByRole("heading", { name: "Why" })).toBeVisible();
});

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 15; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Fifteen tabs did not reach ${target}.`);
}

test("a whole set is done by keyboard alone", async ({ learner, teacher }) => {
  const { page } = learner;
  const exercises = [SALE_PRICE, "fresh-tally"];
  const { assignmentId } = await setHomework(clientOf(teacher), [clientOf(learner)], exercises);
  const enter = async (name: string) => {
    await tabTo(page, page.getByRole("link", { name, exact: true }));
    await page.keyboard.press("Enter");
  };
  await page.goto(`/assignments/${assignmentId}`);
  await enter("Start");
  for (const onward of ["Next exercise", "Finish"]) {
    await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
    await tabTo(page, predictionField(page));
    await page.keyboard.type(onward === "Finish" ? "[0, 0]" : await printedOn(page));
    await page.keyboard.press("Control+Enter");
    await expect(verdict(page)).toBeFocused();
    await enter(onward);
  }
  await expect(page.getByText("1 of 2 points")).toBeVisible();
});

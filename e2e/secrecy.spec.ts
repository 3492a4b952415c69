import { courseExercises } from "@/exercises/course/load";
import { sql } from "./support/accounts";
import { type Client, clientOf } from "./support/client";
import { predict, press } from "./support/controls";
import { expect, test } from "./support/fixtures";
import { answerItem, setHomework } from "./support/homework";
import { IF_COPIED, printedOn, SALE_PRICE } from "./support/sale-price";

const EXPLANATION = "Only the first line makes a list";
const KEY_FIELDS =
  /\\?"(stdout|trace|steps|expected|solution|explanationHtml|outcomes|detects)\\?":/;

/** An address as a browser loads it and as the router does. */
async function bothForms(client: Client, path: string): Promise<string> {
  const html = await client.send("GET", path);
  const query = `${path}${path.includes("?") ? "&" : "?"}_rsc`;
  const payload = await client.send("GET", query, undefined, { rsc: "1" });
  expect([html.status, payload.status], path).toEqual([200, 200]);
  return `${await html.text()}\n${await payload.text()}`;
}

test("nothing that a browser receives before the attempt holds the answer", async ({ page }) => {
  const received: Promise<string>[] = [];
  page.on("response", (response) => received.push(response.text().catch(() => "")));
  await page.goto("/");
  await press(page, "Show a hint");
  await expect(page.getByRole("note", { name: "Hint 1" })).toBeVisible();
  const printed = await printedOn(page);
  const before = (await Promise.all(received.splice(0))).join("\n");
  expect(before).toContain("The sale price");
  for (const secret of [printed, EXPLANATION]) expect(before.includes(secret), secret).toBe(false);

  await predict(page, IF_COPIED);
  await expect(page.getByText(EXPLANATION)).toBeVisible();
  const after = (await Promise.all(received)).join("\n");
  expect(after).toContain(printed);
  expect(after).toMatch(KEY_FIELDS);
});

test("no kind's page, server-component payload or question holds a key", async ({ learner }) => {
  const client = clientOf(learner);
  const oneOfEach = new Map(courseExercises().map(({ exercise }) => [exercise.kind, exercise.id]));
  expect(oneOfEach.size).toBe(6);
  for (const id of oneOfEach.values()) {
    const question = await client.json("GET", `/api/questions?exerciseId=${id}`);
    const sent = `${await bothForms(client, `/practice/${id}`)}${JSON.stringify(question)}`;
    expect(KEY_FIELDS.exec(sent)?.[0], id).toBeUndefined();
    expect(sent.includes("assert "), id).toBe(false);
  }
});

test("an assignment that withholds feedback gives it nowhere until it closes", async ({
  learner,
  teacher,
}) => {
  const client = clientOf(learner);
  const { assignmentId, itemIds } = await setHomework(clientOf(teacher), [client], [SALE_PRICE], {
    feedback: "AFTER_CLOSE",
    closesAt: "2099-01-01T00:00",
    maxAttempts: 1,
  });
  const [itemId = ""] = itemIds;
  const reply = await answerItem(client, itemId, IF_COPIED);
  const attempt = `/attempts/${reply.attemptId}`;
  const sheet = `/assignments/${assignmentId}`;
  async function everything(): Promise<string> {
    const pages = ["/", "/progress", "/classes", sheet, `${sheet}/${itemId}`, attempt];
    const data = [`/api${attempt}`, `/api${attempt}/divergence`, "/api/account/data"];
    return [
      ...(await Promise.all(pages.map((path) => bothForms(client, path)))),
      ...(await Promise.all(
        data.map(async (path) => JSON.stringify(await client.json("GET", path))),
      )),
    ].join("\n");
  }
  const tells = [/\[1\d, 35\]/, /Only the first line/, /made a copy/, /"verdict":"wrong"/i];

  const withheld = JSON.stringify(reply) + (await everything());
  expect(tells.filter((tell) => tell.test(withheld))).toEqual([]);
  await sql(
    `UPDATE "Assignment" SET "opensAt" = now() - interval '2 days', "dueAt" = NULL,
       "closesAt" = now() - interval '1 day' WHERE id = $1`,
    [assignmentId],
  );
  const closed = await everything();
  expect(tells.filter((tell) => tell.test(closed))).toEqual(tells);
});

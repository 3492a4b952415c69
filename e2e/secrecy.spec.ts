import fc from "fast-check";
import { courseExercises } from "@/exercises/course/load";
import { keyOf, sharing } from "@/server/standing/testing/sharing";
import { API } from "./permissions/api";
import { PAGES } from "./permissions/pages";
import { createAccount, sql } from "./support/accounts";
import { type Client, clientOf } from "./support/client";
import { predict, press } from "./support/controls";
import { expect, test } from "./support/fixtures";
import { answerItem, prediction, setHomework } from "./support/homework";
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

/** From the tables of permissions, so that a page or a route that is added later is searched too. */
const ABOUT_OWN_WORK = [
  ...Object.entries(PAGES),
  ...Object.entries(API).flatMap(([key, rule]) =>
    key.startsWith("GET ") ? [[key.slice(4), rule] as const] : [],
  ),
].flatMap(([pattern, { allow }]) => {
  const isOwn =
    /\[(assignmentId|itemId|attemptId)]|^\/(|progress|classes|practice|api\/account\/data)$/;
  return allow.includes("learner") && isOwn.test(pattern) ? pattern.replace(/#.*/, "") : [];
});

/** Refusals too, since their words could give something away. */
async function allThatIsSent(learner: Client, ids: Record<string, string>, attemptIds: string[]) {
  const addresses = attemptIds.flatMap((attemptId) =>
    ABOUT_OWN_WORK.map((pattern) =>
      pattern.replace(/\[(\w+)]/g, (_, name: string) => ids[name] ?? attemptId),
    ),
  );
  const replies = await Promise.all([
    ...[...new Set(addresses)].map((address) => learner.send("GET", address)),
    ...attemptIds.map((id) => learner.send("POST", `/api/attempts/${id}/walk`, { choices: [] })),
  ]);
  expect(replies.filter(({ status }) => status >= 500 || status === 400)).toEqual([]);
  return (await Promise.all(replies.map((reply) => reply.text()))).join("\n");
}

const TWO_DAYS_PASS = `
  UPDATE "Assignment" SET "opensAt" = "opensAt" - interval '2 days',
    "closesAt" = "closesAt" - interval '2 days' WHERE id = $1`;

test("over generated terms and histories, no page or route sends a key that is withheld or would earn points", async () => {
  const [teacher, tomorrow] = [
    clientOf(await createAccount("TEACHER")),
    new Date(Date.now() + 86_400_000),
  ];
  const exerciseIds: string[] = [];
  for (const values of ["[11]", "11..14"])
    exerciseIds.push(
      (await teacher.json("POST", "/api/exercises", { markdown: sharing(values) })).id,
    );
  const cases = fc.record({
    exerciseId: fc.constantFrom(...exerciseIds),
    maxAttempts: fc.integer({ min: 1, max: 3 }),
    feedback: fc.constantFrom("AT_ONCE", "AFTER_CLOSE"),
    steps: fc.shuffledSubarray(["wrong", "wait", "extend", "accommodate"], {
      minLength: 2,
      maxLength: 3,
    }),
  });
  const met = { hidden: 0, shown: 0 };
  const property = fc.asyncProperty(cases, async ({ exerciseId, steps, ...terms }) => {
    const account = await createAccount("LEARNER");
    const [learner, userIds] = [clientOf(account), [account.id]];
    const { classId, assignmentId, itemIds } = await setHomework(teacher, [learner], [exerciseId], {
      ...terms,
      closesAt: tomorrow,
    });
    const [itemId = ""] = itemIds;
    const pose = () => learner.json("GET", `/api/questions?itemId=${itemId}`);
    const model = { left: terms.maxAttempts, waited: false, accommodated: false };
    const isOpen = () => !model.waited || model.accommodated;
    const keys = new Map<string, string>();
    for (const step of ["wrong", ...steps]) {
      let sent = "";
      if (step === "wrong" && isOpen() && model.left > 0) {
        const posed = await pose();
        const reply = await learner.json("POST", "/api/attempts", prediction(posed, "[1]"));
        keys.set(reply.attemptId, keyOf(posed));
        sent = JSON.stringify(reply);
        model.left -= 1;
      } else if (step === "wait") {
        await sql(TWO_DAYS_PASS, [assignmentId]);
        model.waited = true;
      } else if (step === "extend") {
        await teacher.json("PATCH", `/api/assignments/${assignmentId}/extensions`, {
          userIds,
          extraAttempts: 1,
        });
        model.left += 1;
      } else if (step === "accommodate") {
        await teacher.json("PATCH", `/api/classes/${classId}/accommodations`, {
          userIds,
          extraDays: 3,
        });
        model.accommodated = true;
      }
      sent += await allThatIsSent(learner, { assignmentId, itemId }, [...keys.keys()]);
      const couldEarn = isOpen() && model.left > 0 ? keyOf(await pose()) : null;
      for (const key of keys.values()) {
        const hidden = key === couldEarn || (isOpen() && terms.feedback === "AFTER_CLOSE");
        // The number that is appended stands in a trace or a question of the walk by itself.
        expect(new RegExp(`\\b${key.slice(4, -1)}\\b`).test(sent), `${key} after ${step}`).toBe(
          !hidden,
        );
        met[hidden ? "hidden" : "shown"] += 1;
      }
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 6, endOnFailure: true });
  expect(Math.min(met.hidden, met.shown)).toBeGreaterThan(3);
});

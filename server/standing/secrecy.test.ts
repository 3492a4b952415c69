import fc from "fast-check";
import { expect, test } from "vitest";
import { collectPersonalData } from "../accounts/personal-data";
import { changeAssignment } from "../assignments/assignments";
import { amendExtensions } from "../assignments/extensions";
import { listHomework } from "../assignments/homework";
import { overrideScore } from "../assignments/overrides";
import { assignmentSheet } from "../attempts/assignment-sheet";
import { loadAssignedItem } from "../attempts/assigned-item";
import { itemPage } from "../attempts/item-page";
import { attemptDivergence, attemptExplanations, reviewAttempt } from "../attempts/review";
import { freshDatabase } from "../database/testing/database";
import { ownRecord } from "../progress/record";
import { createQuiz, day, keyOf, right, sharing, wrong } from "./testing/quiz";

freshDatabase();

type Quiz = Awaited<ReturnType<typeof createQuiz>>;

/** What each of a learner's pages and routes is built from. */
async function everythingSent({ learner, id, itemId }: Quiz, now: Date): Promise<string> {
  const sheet = await assignmentSheet(learner, id, now);
  const ofAttempts = (sheet.items[0]?.attemptIds ?? []).flatMap((attemptId) =>
    [reviewAttempt, attemptDivergence, attemptExplanations].map((read) =>
      read(learner, attemptId, now),
    ),
  );
  const rest = [
    itemPage(learner, id, itemId, now),
    listHomework(learner, now),
    ownRecord(learner.id, now).then(({ attempts }) => attempts),
    collectPersonalData(learner.id, now),
  ];
  return JSON.stringify([sheet, ...(await Promise.all([...ofAttempts, ...rest]))]);
}

const cases = fc.record({
  values: fc.constantFrom("[11]", "11..14"),
  maxAttempts: fc.integer({ min: 1, max: 3 }),
  scoring: fc.constantFrom("BEST", "FIRST"),
  feedback: fc.constantFrom("AT_ONCE", "AFTER_CLOSE"),
  steps: fc.array(
    fc.constantFrom("wrong", "wrong", "wrong", "right", "wait", "extend", "best", "override"),
    { minLength: 3, maxLength: 6 },
  ),
});

test("over generated terms and histories, a learner is sent no key that is withheld or would earn points", async () => {
  const met = { hidden: 0, shown: 0, withheld: 0 };
  const property = fc.asyncProperty(cases, async ({ values, steps, ...terms }) => {
    const quiz = await createQuiz(sharing(values), { ...terms, closesAt: day(5).toISOString() });
    const { teacher, learner, id, itemId } = quiz;
    // Kept apart from the code under test, so that the rule itself is checked too.
    const model = {
      today: 2,
      closes: 5,
      left: terms.maxAttempts,
      extra: 0,
      best: terms.scoring === "BEST",
    };
    const [typed, seen, keys] = [new Set<string>(), new Set<string>(), new Map<number, string>()];
    let [warned, solved] = [false, false];
    for (const step of ["wrong", ...steps]) {
      let sent = "";
      if ((step === "wrong" || step === "right") && model.left > 0 && model.today <= model.closes) {
        const posed = await quiz.pose(day(model.today));
        keys.set(posed.target.variant, keyOf(posed));
        if (step === "right") typed.add(keyOf(posed));
        solved ||= step === "right";
        sent = JSON.stringify(
          await quiz.answer(step === "right" ? right : wrong, day(model.today)),
        );
        model.left -= 1;
      } else if (step === "wait") model.today = model.closes + 1;
      else if (step === "extend") {
        Object.assign(model, {
          closes: Math.max(model.today, model.closes) + 3,
          left: model.left + 1,
        });
        const extension = {
          closesAt: day(model.closes).toISOString(),
          extraAttempts: ++model.extra,
        };
        const { shownKeys } = await amendExtensions(
          teacher,
          id,
          { userIds: [learner.id], ...extension },
          day(model.today),
        );
        warned ||= shownKeys.length > 0;
      } else if (step === "best") {
        model.best = true;
        const { shownKeys } = await changeAssignment(
          teacher,
          id,
          { scoring: "BEST" },
          day(model.today),
        );
        warned ||= shownKeys.length > 0;
      } else if (step === "override") {
        await overrideScore(teacher, id, {
          itemId,
          userId: learner.id,
          points: 1.23,
          reason: "Half",
        });
      }

      const now = day(model.today);
      sent += await everythingSent(quiz, now);
      const { disclosure } = (await loadAssignedItem(itemId, learner.id)).standingAt(now);
      for (const [variant, key] of [...keys].filter(([, key]) => !typed.has(key))) {
        const allowed =
          disclosure({ variant, withheld: terms.feedback === "AFTER_CLOSE" }) === "everything";
        expect(sent.includes(key), key).toBe(allowed);
        if (allowed) seen.add(key);
        met[allowed ? "shown" : "hidden"] += 1;
      }
      const isOpen = model.today <= model.closes;
      if (isOpen && terms.feedback === "AFTER_CLOSE") {
        expect(sent).not.toMatch(/"(correct|wrong|right)"|assignment-copies|:1\.23|"Half"/i);
        met.withheld += 1;
      }
      if (isOpen && model.left > 0 && model.best && !solved && !warned)
        expect(seen).not.toContain(keyOf(await quiz.pose(now)));
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 20 });
  expect(Math.min(...Object.values(met))).toBeGreaterThan(10);
}, 180_000);

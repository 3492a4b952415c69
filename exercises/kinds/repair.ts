import { randomUUID } from "node:crypto";
import { z } from "zod";
import { limitMessage } from "@/engine/limit-messages";
import { LIMITS } from "@/engine/limits";
import { cleanSource } from "@/engine/source/paste";
import type { Rewrite, Run } from "@/engine/types";
import { uncalledChecks } from "../format/uncalled-checks";
import { tidy } from "../judging/punctuation";
import type { JudgedPart, Problem } from "../types";
import { allOrNothing, slip, type Kind, type MarkingContext } from "./kind";
import { planInPython, recordsIn } from "./scaffold";
import { typedText } from "./typed-text";

const resultsSchema = z.array(
  z.object({
    line: z.int(),
    label: typedText.nullable(),
    failure: typedText.nullable(),
    got: z.array(z.object({ source: typedText, text: typedText })).optional(),
    note: typedText.optional(),
    replay: typedText.nullish(),
  }),
);

type Results = z.infer<typeof resultsSchema>;

/** It does not name what is missing, or a program could pass on what the hidden checks gave it. */
const UNSUPPORTED_ADVICE =
  "The program uses a module, or a part of NumPy, that Namesake does not have. Do without it, then check again.";

const scaffoldFor = (checks: string, seal: string): Rewrite => ({
  entry: "kinds.repair.rewrite",
  args: { checks, seal },
});

function resultsOf({ stdout }: Run, seal: string): Results | null {
  const record = recordsIn(stdout).find((each) => each.seal === seal);
  return resultsSchema.safeParse(record?.results).data ?? null;
}

async function runChecks(code: string, { engine, job, variant }: MarkingContext) {
  const seal = randomUUID();
  const run = await engine.run(code, { ...job, rewrite: scaffoldFor(variant.checks, seal) });
  const results = resultsOf(run, seal);
  const isUnreadable = !results && /^(Syntax|Indentation|Tab)Error$/.test(run.error?.type ?? "");
  return { run, results, unreadable: isUnreadable ? run.error : null };
}

function partOf(result: Results[number], index: number): JudgedPart {
  const { label, failure, got = [], note, replay } = result;
  const failed = failure === "AssertionError" ? "fails" : `raises ${failure}`;
  return {
    label: label ?? `Check ${index + 1}`,
    right: failure === null,
    given: failure === null ? "passes" : failed,
    expected: "passes",
    ...(failure !== null && { failedCheck: { got, note: note ?? null, replay: replay ?? null } }),
  };
}

function unfinished({ error, limit }: Run): JudgedPart {
  const raised = error && `${error.type}${error.line ? ` on line ${error.line}` : ""}`;
  const given = limit ? limitMessage(limit) : (raised ?? "exits early");
  const note = error?.message && !limit ? `${given}: ${error.message}` : given;
  const failedCheck = { got: [], note, replay: limit ? null : "" };
  const label = "The program runs to its end";
  return { label, right: false, given, expected: "passes", failedCheck };
}

export const repair: Kind<"repair", null, Results> = {
  asks: "do",
  goal: "the checks",
  answerSchema: z.object({ code: typedText }),
  async plan(engine, { code, checks, solution, lines }, job) {
    const call = { entry: "kinds.repair.plan", args: checks, firstLine: lines.checks, job };
    const layout = await planInPython(engine, call, z.null());
    return { script: code, source: solution, scaffold: scaffoldFor(checks, ""), layout };
  },
  read: (run) => resultsOf(run, ""),
  question: ({ script }) => ({ kind: "repair", code: script }),
  answerOf: (_, { source }) => ({ code: source }),
  async mark({ code }, { script }, context) {
    if (tidy(code) === tidy(script))
      return slip("The program is as it was. Edit it, then check again.");
    let checked = await runChecks(code, context);
    // A phone's curly quotes, or a pasted fence, are no fault of the repair.
    if (checked.unreadable) checked = await runChecks(cleanSource(code).source, context);
    const { run, results, unreadable } = checked;
    if (unreadable)
      return slip(`Python cannot read line ${unreadable.line ?? 1}: ${unreadable.message}.`);
    // A check catches what the functions that it calls raise, so the run itself ends well.
    const lacksModule = results?.some(({ failure }) => failure === "ModuleNotFoundError");
    if (run.unsupported || lacksModule) return slip(UNSUPPORTED_ADVICE);
    return allOrNothing(results?.map(partOf) ?? [unfinished(run)]);
  },
  answerText: ({ code }) => tidy(code),
  async faults({ key, script, source }, context) {
    const { lines } = context.variant;
    const problems: Problem[] = key
      .filter(({ failure }) => failure !== null)
      .map(({ line, failure }) => ({
        line: lines.checks + line - 1,
        message: `The solution fails this check (${failure}).`,
      }));
    const { results, unreadable } = await runChecks(script, context);
    if (unreadable) {
      const line = lines.code + (unreadable.line ?? 1) - 1;
      problems.push({ line, message: `${unreadable.type}: ${unreadable.message}` });
    } else if (results?.every(({ failure }) => failure === null)) {
      const [cause] = uncalledChecks(context.variant);
      const advice = cause?.message ?? "Add an assert that fails until the program is repaired.";
      problems.push({
        line: cause?.line ?? lines.code,
        message: `The program to repair already passes every check. ${advice}`,
      });
    }
    if ([script, source].some((code) => Buffer.byteLength(code) > LIMITS.answerBytes)) {
      const message = `The program is over the size limit of an answer, ${LIMITS.answerBytes / 1024} KB.`;
      problems.push({ line: lines.code, message });
    }
    return problems;
  },
};

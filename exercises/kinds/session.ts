import { z } from "zod";
import type { Rewrite } from "@/engine/types";
import { ExerciseError } from "../errors";
import type { Variant } from "../exercise";
import { canonicalText } from "../judging/canonical";
import { predictionText, type Prediction } from "../judging/prediction";
import { SLIP_ADVICE } from "../judging/slips";
import { blanksAgreement, blanksOf, blanksSchema, markBlanks } from "./blanks";
import type { BlanksAnswer, SessionEntry } from "./forms";
import { slip, type Kind } from "./kind";
import { planInPython, recordsIn } from "./scaffold";

const entrySchema = z.object({ open: z.boolean(), isExpression: z.boolean(), echoed: z.string() });

type Entry = SessionEntry & z.infer<typeof entrySchema>;

const NONE = /^\s*none\s*$/i;
const PROMPT = /^(>>>|\.\.\.)( |$)/;

/** The transcript without its prompts, line for line, and the lines of each entry. */
function readTranscript({ code, lines }: Variant): {
  script: string;
  spans: { from: number; to: number }[];
} {
  const spans: { from: number; to: number }[] = [];
  const bare = code.split("\n").map((text, index) => {
    const last = spans.at(-1);
    const rest = text.replace(PROMPT, "");
    if (text.trim() === "") return "";
    if (rest === text || (text.startsWith(".") && !last)) {
      const message =
        'Each line of a session starts with ">>> " or "... ". Leave the results out: Python gives them.';
      throw new ExerciseError({ line: lines.code + index, message });
    }
    if (text.startsWith(">")) {
      if (rest.trim()) spans.push({ from: index + 1, to: index + 1 });
    } else if (last && rest.trim()) last.to = index + 1;
    return rest;
  });
  return { script: bare.join("\n"), spans };
}

function firstLine(script: string, { from }: { from: number }): string {
  return script.split("\n")[from - 1] ?? "";
}

/** Writing `None` where the prompt stays silent has the idea right. */
function silenced({ blanks }: BlanksAnswer, key: Prediction[], entries: Entry[]): BlanksAnswer {
  const isSilent = (index: number) =>
    entries[index]?.isExpression && key[index] && predictionText(key[index]) === "";
  return { blanks: blanks.map((text, index) => (NONE.test(text) && isSilent(index) ? "" : text)) };
}

/** Runs a script as the prompt would. `starts` has the line on which each entry starts. */
export function sessionScaffold(starts: number[]): Rewrite {
  return { entry: "kinds.session.rewrite", args: starts };
}

export const session: Kind<"session", Entry[], Prediction[]> = {
  asks: "print",
  goal: "its last entry",
  recognises: (code) => code.trimStart().startsWith(">>>"),
  tracedWithScaffold: true,
  answerSchema: blanksSchema,
  async plan(engine, variant, job) {
    const { script, spans } = readTranscript(variant);
    const starts = spans.map(({ from }) => from);
    const call = { entry: "kinds.session.plan", args: { source: script, starts }, job };
    const entries = await planInPython(
      engine,
      { ...call, firstLine: variant.lines.code },
      z.array(entrySchema),
    );
    const layout = entries.map((entry, index) => ({ from: 0, to: 0, ...spans[index], ...entry }));
    return {
      script,
      source: script,
      scaffold: sessionScaffold(starts),
      layout,
    };
  },
  read({ stdout, error }, entries) {
    const key: Prediction[] = [];
    for (const { at, exception, then } of recordsIn(stdout)) {
      const text = (key[at]?.text ?? "") + then;
      key[at] = { text, exception: typeof exception === "string" ? exception : null };
    }
    return error || key.length !== entries.length ? null : key;
  },
  question: ({ script, layout }) => ({
    kind: "session",
    code: script,
    entries: layout.map(({ from, to, open, isExpression }) => ({ from, to, open, isExpression })),
  }),
  answerOf: blanksOf,
  mark(answer, keyed, { withheld }) {
    const { layout, key, script, outcomes } = keyed;
    const blanks = layout.map((entry) => {
      const label = firstLine(script, entry);
      return { label, place: `After \`${label}\``, optional: !entry.isExpression };
    });
    const isBelieved = (text: string, index: number) =>
      outcomes.some((outcome) => outcome.key[index]?.text.trim() === text.trim());
    const quiet = silenced(answer, key, layout).blanks;
    const mended = {
      blanks: answer.blanks.map((text, index) =>
        isBelieved(text, index) ? text : (quiet[index] ?? text),
      ),
    };
    const marking = markBlanks(mended, blanks, keyed, withheld);
    const wroteNone = mended.blanks.some((text, index) => text !== answer.blanks[index]);
    return wroteNone && !withheld && marking.verdict === "correct"
      ? slip(SLIP_ADVICE.silentNone)
      : marking;
  },
  agreement: (answer, keys, plan) =>
    blanksAgreement(answer, keys, plan, (key) => silenced(answer, key, plan.layout)),
  answerText({ blanks }, variant) {
    const { script, spans } = readTranscript(variant);
    return spans
      .map((span, index) => [firstLine(script, span), canonicalText(blanks[index] ?? "", script)])
      .flatMap(([entry, result]) => (result ? `>>> ${entry}\n${result}` : []))
      .join("\n");
  },
  faults({ key }, { variant }) {
    const message = "The session has no output: no entry shows a result.";
    return key.some(predictionText) ? [] : [{ line: variant.lines.code, message }];
  },
  standalone({ layout, key }) {
    const guarded = (echoed: string) =>
      `try:\n${echoed.replace(/^/gm, "    ")}\nexcept Exception as error:\n    print(type(error).__name__)`;
    const entries = layout.map(({ echoed }, index) =>
      key[index]?.exception ? guarded(echoed) : echoed,
    );
    return `from sys import displayhook\n${entries.join("\n")}\n`;
  },
};

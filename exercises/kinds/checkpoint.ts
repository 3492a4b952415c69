import { z } from "zod";
import { ExerciseError } from "../errors";
import { canonicalText } from "../judging/canonical";
import type { Prediction } from "../judging/prediction";
import { tidy } from "../judging/punctuation";
import { withoutStrings } from "../format/python-text";
import { blanksAgreement, blanksOf, blanksSchema, markBlanks } from "./blanks";
import type { CheckpointBlank } from "./forms";
import type { Kind } from "./kind";
import { markSchema, planInPython, recordsIn, withoutMarks, type ScaffoldRecord } from "./scaffold";

const marksSchema = z.array(
  markSchema.extend({ asked: z.array(z.object({ expression: z.string(), yesOrNo: z.boolean() })) }),
);

const labelOf = ({ expression, line }: CheckpointBlank) => `${expression} after line ${line}`;

export const checkpoint: Kind<"checkpoint", CheckpointBlank[], Prediction[]> = {
  asks: "do",
  goal: "every marked line",
  recognises: (code) => /#\s*checkpoint\s*:/i.test(withoutStrings(code)),
  answerSchema: blanksSchema,
  async plan(engine, { code, lines }, job) {
    const call = { entry: "kinds.checkpoint.plan", args: code, firstLine: lines.code, job };
    const marks = await planInPython(engine, call, marksSchema);
    if (marks.length === 0) {
      const message = 'End at least one line with a comment such as "# checkpoint: a; a is b".';
      throw new ExerciseError({ line: lines.code, message });
    }
    return {
      script: withoutMarks(code, marks),
      source: code,
      scaffold: { entry: "kinds.checkpoint.rewrite", args: null },
      layout: marks.flatMap(({ line, asked }) => asked.map((each) => ({ line, ...each }))),
    };
  },
  read({ stdout }, blanks) {
    const records = new Map(recordsIn(stdout).map((record) => [record.at, record]));
    const key = blanks.flatMap((_, at) => {
      const { value, exception } = records.get(at) ?? ({} as Partial<ScaffoldRecord>);
      if (typeof exception === "string") return { text: "", exception };
      return typeof value === "string" ? { text: value, exception: null } : [];
    });
    return key.length === blanks.length ? key : null;
  },
  answerable: ({ outcomes, layout }) =>
    outcomes.filter(({ key }) =>
      key.every(({ exception }, at) => !(exception && layout[at]?.yesOrNo)),
    ),
  question: ({ script, layout }) => ({ kind: "checkpoint", code: script, blanks: layout }),
  answerOf: blanksOf,
  mark(answer, keyed, { withheld }) {
    const blanks = keyed.layout.map((blank) => ({
      label: labelOf(blank),
      place: `\`${blank.expression}\` after line ${blank.line}`,
      optional: false,
    }));
    return markBlanks(answer, blanks, keyed, withheld);
  },
  agreement: blanksAgreement,
  answerText: ({ blanks }, { code }) =>
    blanks.map((blank) => canonicalText(blank, code)).join("\n"),
  answerInWords: ({ blanks }, { layout }) =>
    layout.map((blank, at) => `${labelOf(blank)}: ${tidy(blanks[at] ?? "")}`).join("\n"),
  faults: ({ layout, key }, { variant }) =>
    layout
      .filter(({ yesOrNo }, at) => yesOrNo && !/^(True|False)$/.test(key[at]?.text ?? ""))
      .map(({ line, expression }) => ({
        line: variant.lines.code + line - 1,
        message: `The learner is asked whether "${expression}" is True or False, but it is neither.`,
      })),
  standalone({ script, source, layout, key }) {
    const [shown, written] = [script.split("\n"), source.split("\n")];
    const printing = (text: string, index: number) => {
      const asked = layout.filter(({ line }, at) => line === index + 1 && !key[at]?.exception);
      // An earlier comment on the line would swallow the code that is added.
      const statement =
        text === written[index] ? text : text.replace(/\s*#[^'"]*$/, "").replace(/;$/, "");
      return [statement, ...asked.map(({ expression }) => `print(repr((${expression})))`)].join(
        "; ",
      );
    };
    return shown.map(printing).join("\n");
  },
};

import { readFileSync } from "node:fs";
import { z } from "zod";
import { claimSentence } from "@/engine/diagnosis/claims";
import { parseCases } from "@/engine/diagnosis/testing/cases";
import { labelsOf } from "@/engine/diagnosis/testing/runs";
import { auditClaims } from "@/engine/diagnosis/testing/truth";
import type { Engine } from "@/engine/engine";
import { programJudge } from "@/exercises/judge-program";

/** A program, what a person expected it to print, and the belief to name first. */
const expectationSchema = z.object({ code: z.string(), answer: z.string(), first: z.string() });

export type Expectation = z.infer<typeof expectationSchema>;

export interface Scored extends Expectation {
  /** "skipped" if the answer is not wrong, so that there is nothing to explain. */
  result: "right" | "another" | "unexplained" | "skipped";
  /** Best first. Two beliefs that are held together are joined by `+`. */
  named: string[];
  sentence: string | null;
  printed: string;
  /** Claims of any named belief that the program or its trace contradicts. */
  untrue: string[];
}

/** One JSON object on each line, or in a `.txt` file the format of the models' cases. */
export function readExpectations(file: string): Expectation[] {
  const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  if (file.endsWith(".txt")) {
    return parseCases(text).flatMap(({ source, results }) =>
      results.map(({ label, text }) => ({ code: source, answer: text, first: label })),
    );
  }
  return text.split("\n").flatMap((line, index) => {
    try {
      return line.trim() === "" ? [] : expectationSchema.parse(JSON.parse(line));
    } catch {
      throw new Error(`${file}:${index + 1} needs JSON with "code", "answer" and "first".`);
    }
  });
}

export async function score(engine: Engine, expectation: Expectation): Promise<Scored> {
  const program = await programJudge(engine, expectation.code);
  const { verdict, diagnosis } = await program.judge(expectation.answer);
  const named = labelsOf(diagnosis);
  const [best] = diagnosis;
  const isRight = named[0] === expectation.first.split("+").sort().join("+");
  const result = isRight ? "right" : best ? "another" : "unexplained";
  const audits = await auditClaims(engine, expectation.code, diagnosis);
  return {
    ...expectation,
    untrue: audits.flatMap(({ clause, fault }) => (fault ? `${clause}: ${fault}` : [])),
    result: verdict === "wrong" ? result : "skipped",
    named,
    sentence: best ? claimSentence(best) : null,
    printed: program.run.stdout + (program.run.error?.type ?? ""),
  };
}

import { sharedEngine } from "@/engine/engine";
import type { Variant } from "@/exercises/exercise";
import { AnswerError, judgeAnswer } from "@/exercises/judge";
import { variantOf } from "@/exercises/variants";
import { preparedFor } from "../bank/prepared";
import { requireVersion, type Version } from "../bank/versions";
import type { Attempt } from "../database/generated/client";

type Answered = Pick<Attempt, "versionId" | "variant" | "answer" | "withheld">;

export interface Rejudged {
  /** Null for an answer that the version cannot take: it is of another kind, or now a slip. */
  grade: Pick<Attempt, "verdict" | "score"> | null;
  otherProgram: boolean;
}

/** An edit may deal the variants in another order, so a variant's number is the last resort. */
function counterpart(seen: Variant, { exercise, variants }: Version): Variant {
  const sameNumber = variantOf(exercise, seen.number);
  const others =
    sameNumber.code === seen.code
      ? []
      : Array.from({ length: variants }, (_, n) => variantOf(exercise, n));
  const hasSameValues = ({ values }: Variant) =>
    Object.entries(seen.values).every(([name, value]) => values[name] === value);
  return (
    others.find(({ code }) => code === seen.code) ??
    [sameNumber, ...others].find(hasSameValues) ??
    sameNumber
  );
}

function once<Value>(): (key: unknown[], make: () => Value) => Value {
  const made = new Map<string, Value>();
  return (key, make) => {
    const text = JSON.stringify(key);
    const value = made.get(text) ?? make();
    made.set(text, value);
    return value;
  };
}

/** Judges stored answers with today's judging, against `target` or else the version that each answered. */
export function rejudger(
  target: Version | null,
  owner: string,
): (attempt: Answered) => Promise<Rejudged> {
  const [variantFor, judged] = [once<Variant>(), once<Promise<Rejudged>>()];
  return ({ versionId, variant: number, answer, withheld }) =>
    judged([versionId, number, answer, withheld], async () => {
      const seen = variantOf((await requireVersion(versionId)).exercise, number);
      const variant = target
        ? variantFor([versionId, number], () => counterpart(seen, target))
        : seen;
      const otherProgram = variant.code !== seen.code;
      try {
        const prepared = await preparedFor(variant, { owner });
        const options = { engine: sharedEngine(), withheld, owner };
        const { verdict, score } = (await judgeAnswer(variant, prepared, answer, options))
          .judgement;
        if (verdict === "slip") return { grade: null, otherProgram };
        return {
          grade: { verdict: verdict === "correct" ? "CORRECT" : "WRONG", score },
          otherProgram,
        };
      } catch (error) {
        if (error instanceof AnswerError) return { grade: null, otherProgram };
        throw error;
      }
    });
}

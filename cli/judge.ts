import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { Command } from "commander";
import iconv from "iconv-lite";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { claimSentence } from "@/engine/diagnosis/claims";
import { sharedEngine } from "@/engine/engine";
import { sniffUnicode } from "@/engine/source/decode";
import { AnswerError } from "@/exercises/errors";
import { programJudge, type ProgramJudge } from "@/exercises/judge-program";
import { print } from "./terminal";

const requestSchema = z.object({ code: z.string(), answer: z.string() });

const judges = new LRUCache<string, ProgramJudge>({ max: 200 });

/** Decodes as it goes, so that a script can send a line and wait for its result. */
async function* textOf(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder;
  for await (const chunk of input) {
    decoder ??= iconv.getDecoder((sniffUnicode(chunk) ?? "utf8") as iconv.Encoding);
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? "";
}

function readRequest(line: string): z.infer<typeof requestSchema> {
  try {
    return requestSchema.parse(JSON.parse(line));
  } catch (error) {
    const fault =
      error instanceof SyntaxError ? "is not JSON" : 'needs "code" and "answer", both strings';
    throw new AnswerError(`This line ${fault}.`);
  }
}

async function judgeLine(line: string) {
  const { code, answer } = readRequest(line);
  const judge =
    judges.get(code) ?? (await programJudge(sharedEngine(), code.replace(/^\uFEFF/, "")));
  judges.set(code, judge);
  const { unjudgeable } = judge;
  const { verdict, advice, firstDifference, diagnosis } = unjudgeable
    ? { verdict: null, advice: unjudgeable, firstDifference: null, diagnosis: [] }
    : await judge.judge(answer);
  return {
    verdict,
    misconceptions: diagnosis.map(({ beliefs }) => beliefs.map(({ id }) => id)),
    explanations: diagnosis.map((hypothesis) => claimSentence(hypothesis)),
    advice: advice ?? firstDifference?.note ?? null,
    firstDifference,
    limit: judge.run.limit,
    ...(unjudgeable && { error: unjudgeable }),
  };
}

function describe(result: Awaited<ReturnType<typeof judgeLine>>): string {
  const { verdict, advice, firstDifference: differs, misconceptions, explanations } = result;
  const difference =
    differs &&
    `Line ${differs.line} is ${differs.expected ?? "not there"}, not ${differs.given ?? "missing"}`;
  const beliefs = misconceptions.map((ids, index) => `${ids.join(" + ")}: ${explanations[index]}`);
  const unexplained =
    verdict === "wrong" && beliefs.length === 0 && "No misconception gives this answer.";
  return [verdict ?? "not judged", advice, difference, ...beliefs, unexplained]
    .filter(Boolean)
    .join("\n  ");
}

export const judgeCommand = new Command("judge")
  .description('judge predictions: reads lines of {"code": ..., "answer": ...} from standard input')
  .option("--json", "print one line of JSON for each")
  .action(async ({ json }: { json?: boolean }) => {
    let number = 0;
    for await (const line of createInterface({
      input: Readable.from(textOf(process.stdin)),
      crlfDelay: Infinity,
    })) {
      number++;
      if (line.trim() === "") continue;
      try {
        const result = await judgeLine(line);
        if (json) console.log(JSON.stringify(result));
        else print(describe(result));
      } catch (error) {
        if (!(error instanceof AnswerError)) throw error;
        const result = { verdict: null, misconceptions: [], error: error.message, line: number };
        if (json) console.log(JSON.stringify(result));
        else console.error(`Line ${number}: ${error.message}`);
        process.exitCode = 1;
      }
    }
  });

/** `npx tsx bench/score.ts FILE...` scores files of expectations, and lists each miss. */
import { parseArgs } from "node:util";
import { createEngine } from "@/engine/engine";
import { readExpectations, score, type Scored } from "./expectations";

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" }, all: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error("Usage: npx tsx bench/score.ts [--all] [--json] FILE.jsonl...");
  process.exit(1);
}

function describe({ result, first, named, code, answer, printed, sentence }: Scored): string {
  const heading = `${result}: wanted ${first}, named ${named.join(", ") || "none"}`;
  const texts = `answer ${JSON.stringify(answer)}, Python ${JSON.stringify(printed)}`;
  return [heading, ...(result === "right" ? [] : [code.trimEnd(), texts]), sentence ?? ""].join(
    "\n",
  );
}

const engine = createEngine({ workers: 1 });
try {
  for (const file of positionals) {
    const counts = { right: 0, another: 0, unexplained: 0, skipped: 0 };
    for (const [index, expectation] of readExpectations(file).entries()) {
      const scored = await score(engine, expectation);
      counts[scored.result]++;
      for (const claim of scored.untrue) console.error(`#${index + 1} is untrue: ${claim}`);
      if (values.json) console.log(JSON.stringify(scored));
      else if (values.all || scored.result !== "right")
        console.log(`#${index + 1} ${describe(scored)}\n`);
    }
    const { skipped, ...judged } = counts;
    const wrong = judged.right + judged.another + judged.unexplained;
    const shares = Object.entries(judged).map(
      ([name, count]) => `${name} ${count} (${((100 * count) / (wrong || 1)).toFixed(1)}%)`,
    );
    console.error(`${file}: ${wrong} wrong answers: ${shares.join(", ")}; ${skipped} skipped`);
  }
} finally {
  await engine.close();
}

import type { ReactNode } from "react";
import { Disclosure } from "../ui/disclosure";
import { Sentence } from "../ui/prose";

const FORMAT = {
  Needed:
    "A `# Title` and a `python` fence. Several fences run as one program. Never write the answer: Python gives it.",
  Optional: "Text above the program, any number of `## Hint` sections, one `## Explanation`.",
  "Front matter":
    "Between two lines of `---`: `topic`, `level` (1 to 3), `id`, `cpythonOnly: true`, `vary`.",
  Variants:
    "Indent `n: 3..9` or `word: [red, blue]` under `vary:`, and write `$n` or `$word` anywhere. `${$}` is a plain dollar sign.",
  "Near twins":
    'Indent `source: [a, "a[:]"]` under `contrast:`, and write `## Explanation 1` and `## Explanation 2`.',
  "Multiple choice":
    "`kind: choice`. The wrong options come from the misconceptions, or list your own as `- [ ] 3`.",
  Session: "Start each line with `>>>` or `...`, and leave the results out.",
  Checkpoints: "End lines with `# checkpoint: a; a is b`.",
  Arrows: "End one line with `# arrows`.",
  Repair: "Add `## Checks` with a fence of `assert` lines, and `## Solution`.",
};

export function FormatHelp(): ReactNode {
  return (
    <Disclosure summary="How to write an exercise">
      <dl className="grid gap-x-4 gap-y-1 text-sm sm:grid-cols-[auto_1fr] sm:gap-y-2">
        {Object.entries(FORMAT).map(([term, text]) => (
          <div key={term} className="contents">
            <dt className="font-medium">{term}</dt>
            <dd className="max-sm:mb-2">
              <Sentence text={text} />
            </dd>
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}

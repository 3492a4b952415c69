import type { ReactNode } from "react";
import type { ProgressRecord } from "@/server/progress/record";
import { counted } from "../teaching/counted";
import { Stats } from "./stats";
import { percent } from "./wording";

export function RecordStats({ record }: { record: ProgressRecord }): ReactNode {
  const { overview, attempts, beliefs } = record;
  const first = attempts.filter(({ firstTry, outcome }) => firstTry && outcome !== "withheld");
  const right = first.filter(({ outcome }) => outcome === "right").length;
  const solved = Object.values(overview.outcomes).filter((it) => it === "solved").length;
  const firm = overview.topics.filter(({ label }) => label === "Firm").length;
  const gone = beliefs.filter(({ standing }) => standing === "gone").length;
  return (
    <Stats
      stats={[
        { label: "Exercises solved", value: solved, note: counted(attempts.length, "attempt") },
        {
          label: "Right first time",
          value: percent(first.length > 0 ? right / first.length : null),
          note: `${right} of ${first.length}`,
        },
        { label: "Firm topics", value: firm, note: `of ${overview.topics.length}` },
        { label: "Beliefs overcome", value: gone, note: `${overview.working.length} to work on` },
      ]}
    />
  );
}

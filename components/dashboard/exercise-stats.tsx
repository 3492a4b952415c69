import type { ReactNode } from "react";
import type { ExerciseDashboard } from "@/server/dashboards/exercise";
import type { Discrimination } from "@/server/dashboards/exercise-figures";
import { Stats } from "../progress/stats";
import { percent } from "../progress/wording";
import { counted } from "../teaching/counted";

/** 0.2 is the usual line below which an item tells little. */
function readingOf({ value, learners, needed }: Discrimination): string {
  if (learners < needed) return `Withheld: needs ${needed} learners, has ${learners}`;
  if (value === null) return "Withheld: everyone did alike";
  if (value < 0) return "Stronger learners miss it more often";
  return value < 0.2 ? "Says little about who knows more" : "Stronger learners do better on it";
}

export function ExerciseStats({ report }: { report: ExerciseDashboard }): ReactNode {
  const { first, answers, discrimination, sure } = report;
  return (
    <Stats
      stats={[
        { label: "Learners", value: first.learners, note: counted(answers, "answer") },
        {
          label: "Right first time",
          value: percent(first.learners > 0 ? first.right / first.learners : null),
          note: `${first.right} of ${first.learners}`,
        },
        {
          label: "Discrimination",
          value: discrimination.value?.toFixed(2) ?? "–",
          note: readingOf(discrimination),
        },
        {
          label: "Sure but wrong",
          value: sure.wrong.length,
          note: `of ${sure.learners} who said “sure”`,
        },
      ]}
    />
  );
}

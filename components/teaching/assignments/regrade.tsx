import { useState, type ReactNode } from "react";
import type { RegradeOutcome } from "@/server/assignments/regrade";
import { Button } from "../../ui/button";
import { Check } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { useRequest } from "../../ui/use-request";
import { counted } from "../counted";
import { ScoreChanges } from "../score-changes";

const LOWERING = { changed: undefined, never: true, always: false };

export function Regrade({ url, outdated }: { url: string; outdated: boolean }): ReactNode {
  const [how, setHow] = useState({ against: outdated ? "newest" : "answered", lower: "changed" });
  const [outcome, setOutcome] = useState<RegradeOutcome | null>(null);
  const { send, show, pending, error } = useRequest();
  const previewed = outcome !== null && !outcome.applied;

  function choose(change: Partial<typeof how>): void {
    setHow({ ...how, ...change });
    setOutcome(null);
  }

  async function run(): Promise<void> {
    const reply = await send<RegradeOutcome>("POST", url, {
      against: how.against,
      neverLower: LOWERING[how.lower as keyof typeof LOWERING],
      apply: previewed,
    });
    setOutcome(reply);
    if (reply?.applied) show();
  }

  const choice = (name: keyof typeof how, legend: string, labels: Record<string, string>) => (
    <fieldset disabled={pending} className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">{legend}</legend>
      {Object.entries(labels).map(([value, label]) => (
        <Check
          key={value}
          type="radio"
          name={name}
          label={label}
          checked={how[name] === value}
          onChange={() => choose({ [name]: value })}
        />
      ))}
    </fieldset>
  );

  return (
    <div className="space-y-4 py-1">
      {choice("against", "Judge every answer again with", {
        answered: "The version that each learner answered",
        newest: "The newest version, and use it from now on",
      })}
      {choice("lower", "May a score fall?", {
        changed: "Only if the learner saw this same program",
        never: "Never",
        always: "Yes, even if the program has changed",
      })}
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {outcome && (
        <Notice tone={outcome.applied ? "good" : "info"}>
          {counted(outcome.answers, "answer")} judged. {counted(outcome.changes.length, "score")}{" "}
          {outcome.applied ? "changed" : "would change"}.
          {outcome.unjudged > 0 &&
            ` ${counted(outcome.unjudged, "answer")} cannot be judged that way, and will count as before.`}
          {outcome.kept > 0 &&
            ` ${counted(outcome.kept, "answer")} would score less, and will count as before.`}
        </Notice>
      )}
      {previewed && outcome.otherProgram > 0 && how.lower === "always" && (
        <Notice tone="caution">
          For {counted(outcome.otherProgram, "answer")} the newest version’s program is not the one
          that the learner saw. A right answer to the old program may become wrong.
        </Notice>
      )}
      {outcome && <ScoreChanges rows={outcome.changes} />}
      <Button tone={previewed ? "primary" : "plain"} busy={pending} onClick={run}>
        {previewed ? "Apply regrade" : "Preview changes"}
      </Button>
    </div>
  );
}

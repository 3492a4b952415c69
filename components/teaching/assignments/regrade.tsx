import { useState, type ReactNode } from "react";
import type { RegradeOutcome } from "@/server/assignments/regrade";
import { Button } from "../../ui/button";
import { Check, Select } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Table } from "../../ui/table";
import { useRequest } from "../../ui/use-request";
import { counted } from "../counted";

function Changes({ changes }: Pick<RegradeOutcome, "changes">): ReactNode {
  return (
    <Table label="Scores that change">
      <thead>
        <tr>
          <th scope="col">Learner</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ userId, name, before, after }) => (
          <tr key={userId}>
            <th scope="row">{name}</th>
            <td>{before}</td>
            <td className={after > before ? "text-good" : "text-wrong"}>
              {after} ({after > before ? "up" : "down"})
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function Regrade({ url, outdated }: { url: string; outdated: boolean }): ReactNode {
  const [how, setHow] = useState({ against: outdated ? "newest" : "answered", neverLower: false });
  const [outcome, setOutcome] = useState<RegradeOutcome | null>(null);
  const { send, show, pending, error } = useRequest();
  const previewed = outcome !== null && !outcome.applied;

  function choose(change: Partial<typeof how>): void {
    setHow({ ...how, ...change });
    setOutcome(null);
  }

  async function run(): Promise<void> {
    const reply = await send<RegradeOutcome>("POST", url, { ...how, apply: previewed });
    setOutcome(reply);
    if (reply?.applied) show();
  }

  return (
    <div className="space-y-3 py-1">
      <Select
        label="Judge every answer again, against"
        value={how.against}
        disabled={pending}
        onChange={({ target }) => choose({ against: target.value })}
      >
        <option value="answered">The version that each learner answered</option>
        <option value="newest">The newest version, and use it from now on</option>
      </Select>
      <Check
        label="Never lower a score"
        checked={how.neverLower}
        disabled={pending}
        onChange={({ target }) => choose({ neverLower: target.checked })}
      />
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {outcome && (
        <Notice tone={outcome.applied ? "good" : "info"}>
          {counted(outcome.answers, "answer")} judged. {counted(outcome.changes.length, "score")}{" "}
          {outcome.applied ? "changed" : "would change"}.
          {outcome.unjudged > 0 &&
            ` ${counted(outcome.unjudged, "answer")} cannot be judged that way, and will count as before.`}
        </Notice>
      )}
      {previewed && outcome.otherProgram > 0 && !how.neverLower && (
        <Notice tone="caution">
          For {counted(outcome.otherProgram, "answer")} the newest version’s program is not the one
          that the learner saw. Consider “Never lower a score”.
        </Notice>
      )}
      {outcome && outcome.changes.length > 0 && <Changes changes={outcome.changes} />}
      <Button tone={previewed ? "primary" : "plain"} busy={pending} onClick={run}>
        {previewed ? "Apply regrade" : "Preview changes"}
      </Button>
    </div>
  );
}

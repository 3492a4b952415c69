"use client";

import { useState, type ReactNode } from "react";
import type { MergeOutcome } from "@/server/classes/merge";
import { Button } from "../../ui/button";
import { Select } from "../../ui/field";
import { Notice } from "../../ui/notice";
import type { Named } from "../assignments/learner-picker";
import { ConfirmChange } from "../confirm-change";
import { counted } from "../counted";
import { ScoreChanges } from "../score-changes";
import { usePreviewed } from "../use-previewed";

interface MergeProps {
  classId: string;
  keep: string;
  merge: string;
  /** Other actions, which stand beside the button. */
  children?: ReactNode;
}

/** Give it a key that changes with the choice, so that only what was previewed can be confirmed. */
export function Merge({ classId, keep, merge, children }: MergeProps): ReactNode {
  const change = usePreviewed<MergeOutcome>(`/api/classes/${classId}/merge`, () => true);
  const { preview, done, error, pending } = change;
  if (done) return <Notice tone="good">Merged.</Notice>;
  const scores = preview?.scores.filter(({ userId }) => userId === keep) ?? [];
  return (
    <>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {preview ? (
        <ConfirmChange title="Merge them?" action="Merge" change={change}>
          <p className="text-sm">
            The account that you keep gains {counted(preview.moved, "answer")}, and the other’s
            roster ids, sections, extensions, excusals and overrides. The other leaves the class.
            This cannot be undone.
          </p>
          <ScoreChanges
            of="Assignment"
            rows={scores.map((row) => ({ ...row, name: row.assignment }))}
          />
          {preview.answeredTwice.length > 0 && (
            <Notice tone="caution">
              Both accounts answered {preview.answeredTwice.join("; ")}. All those attempts will
              count, even past the limit. Override the score if that is unfair.
            </Notice>
          )}
        </ConfirmChange>
      ) : (
        <div className="flex flex-wrap gap-2">
          <Button small busy={pending} onClick={() => change.propose("POST", { keep, merge })}>
            Preview the merge
          </Button>
          {children}
        </div>
      )}
    </>
  );
}

/** For two rows that look nothing alike. */
export function MergeAnyTwo({
  classId,
  learners,
}: {
  classId: string;
  learners: Named[];
}): ReactNode {
  const [pair, setPair] = useState({ keep: "", merge: "" });
  const labels = { keep: "Keep the account of", merge: "Merge into it" };
  return (
    <div className="max-w-2xl space-y-3">
      <div className="grid gap-4 sm:grid-cols-2">
        {(["keep", "merge"] as const).map((side) => (
          <Select
            key={side}
            label={labels[side]}
            value={pair[side]}
            onChange={({ target }) => setPair({ ...pair, [side]: target.value })}
          >
            <option value="">Choose a learner</option>
            {learners.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        ))}
      </div>
      <Merge key={`${pair.keep} ${pair.merge}`} classId={classId} {...pair} />
    </div>
  );
}

"use client";

import type { ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { readFields } from "../../ui/api-form";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { ConfirmChange } from "../confirm-change";
import { counted } from "../counted";
import { ScoreChanges, ShownKeys } from "../score-changes";
import { usePreviewed } from "../use-previewed";

/** Saves at once, unless a score would change or a key that was shown would earn points. */
export function TermsForm({ url, children }: { url: string; children: ReactNode }): ReactNode {
  const change = usePreviewed<Effects>(url, {
    needsALook: ({ scores, shownKeys }) => scores.length + shownKeys.length > 0,
  });
  const { preview, done, error, pending } = change;
  return (
    <form
      method="post"
      className="space-y-6"
      onChange={change.cancel}
      onSubmit={(event) => {
        event.preventDefault();
        void change.propose("PATCH", readFields(event.currentTarget));
      }}
    >
      {children}
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {done && <Notice tone="good">Saved.</Notice>}
      {preview ? (
        <ConfirmChange
          title={`${counted(preview.scores.length, "score")} would change`}
          action="Save anyway"
          change={change}
        >
          <ScoreChanges rows={preview.scores} />
          <ShownKeys {...preview} />
        </ConfirmChange>
      ) : (
        <Button type="submit" tone="primary" busy={pending}>
          Save
        </Button>
      )}
    </form>
  );
}

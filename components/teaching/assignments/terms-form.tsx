"use client";

import type { ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { readFields } from "../../ui/api-form";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { ConfirmChange } from "../confirm-change";
import { counted } from "../counted";
import { EffectsOnGrades, touchesGrades } from "../score-changes";
import { usePreviewed } from "../use-previewed";

interface TermsFormProps {
  url: string;
  method?: "PATCH" | "PUT";
  /** The button's text, where it is not the page's main one. */
  submit?: ReactNode;
  children: ReactNode;
}

/** Saves at once, unless a score would change or a key that was shown would earn points. */
export function TermsForm({ url, method = "PATCH", submit, children }: TermsFormProps): ReactNode {
  const change = usePreviewed<Effects>(url, touchesGrades);
  const { preview, done, error, pending } = change;
  return (
    <form
      method="post"
      className="space-y-6"
      onChange={change.cancel}
      onSubmit={(event) => {
        event.preventDefault();
        void change.propose(method, readFields(event.currentTarget));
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
          <EffectsOnGrades {...preview} />
        </ConfirmChange>
      ) : (
        <Button type="submit" tone={submit ? "plain" : "primary"} busy={pending}>
          {submit ?? "Save"}
        </Button>
      )}
    </form>
  );
}

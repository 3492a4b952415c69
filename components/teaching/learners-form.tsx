"use client";

import { useState, type ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { type Pickable } from "./assignments/learner-picker";
import { ConfirmChange } from "./confirm-change";
import { counted } from "./counted";
import { PickerForm, whom } from "./picker-form";
import { EffectsOnGrades, touchesGrades } from "./score-changes";
import { usePreviewed } from "./use-previewed";

interface LearnersFormProps {
  url: string;
  method: "POST" | "PATCH";
  learners: Pickable[];
  /** A learner who is chosen from the start. */
  first?: string;
  /** The button's text, and what is said afterwards. Each is followed by who it is for. */
  words: { submit: string; done: string };
  /** The change may reach several assignments. */
  across?: boolean;
  children?: ReactNode;
}

/** Sends its fields for the chosen learners, after a look at any score that would change. */
export function LearnersForm(props: LearnersFormProps): ReactNode {
  const { url, method, learners, first, words, across, children } = props;
  const [who, setWho] = useState("");
  const change = usePreviewed<Effects>(url, touchesGrades);
  const { preview, done, error, pending } = change;
  return (
    <div className="space-y-4">
      <PickerForm
        learners={learners}
        first={first}
        change={change}
        onSubmit={(body) => {
          setWho(whom(learners.filter(({ id }) => body.userIds.includes(id))));
          void change.propose(method, body);
        }}
        buttons={({ length }) => (
          <Button type="submit" busy={pending}>
            {words.submit} {length > 0 ? counted(length, "learner") : "learners"}
          </Button>
        )}
      >
        {children}
      </PickerForm>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {done && (
        <Notice tone="good">
          {words.done} {who}.
        </Notice>
      )}
      {preview && (
        <ConfirmChange title={`${words.submit} ${who}?`} action={words.submit} change={change}>
          <EffectsOnGrades {...preview} across={across} />
        </ConfirmChange>
      )}
    </div>
  );
}

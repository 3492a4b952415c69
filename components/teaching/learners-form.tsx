"use client";

import { useState, type ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { readFields } from "../ui/api-form";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { LearnerPicker, type Pickable } from "./assignments/learner-picker";
import { ConfirmChange } from "./confirm-change";
import { counted } from "./counted";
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
  const [chosen, setChosen] = useState(
    new Set(learners.flatMap(({ id }) => (id === first ? id : []))),
  );
  const [whom, setWhom] = useState("");
  // A new key gives an empty form, so nothing from one change can ride along with the next.
  const [round, setRound] = useState(0);
  const change = usePreviewed<Effects>(url, {
    needsALook: touchesGrades,
    onDone() {
      setChosen(new Set());
      setRound(round + 1);
    },
  });
  const { preview, done, error, pending } = change;

  function propose(form: HTMLFormElement): void {
    const names = learners.flatMap(({ id, name }) => (chosen.has(id) ? name : []));
    setWhom(names.length <= 2 ? names.join(" and ") : counted(names.length, "learner"));
    void change.propose(method, { ...readFields(form), userIds: [...chosen] });
  }

  return (
    <div className="space-y-4">
      <form
        key={round}
        method="post"
        className="space-y-4"
        onChange={change.cancel}
        onSubmit={(event) => {
          event.preventDefault();
          propose(event.currentTarget);
        }}
      >
        <LearnerPicker
          learners={learners}
          chosen={chosen}
          onChange={(next) => {
            setChosen(next);
            change.cancel();
          }}
        />
        {children}
        {!preview && (
          <Button type="submit" busy={pending}>
            {words.submit} {chosen.size > 0 ? counted(chosen.size, "learner") : "learners"}
          </Button>
        )}
      </form>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {done && (
        <Notice tone="good">
          {words.done} {whom}.
        </Notice>
      )}
      {preview && (
        <ConfirmChange title={`${words.submit} ${whom}?`} action={words.submit} change={change}>
          <EffectsOnGrades {...preview} across={across} />
        </ConfirmChange>
      )}
    </div>
  );
}

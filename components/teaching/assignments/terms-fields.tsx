import type { ReactNode } from "react";
import type { Assignment } from "@/server/database/generated/client";
import { Disclosure } from "../../ui/disclosure";
import { Select, TextField } from "../../ui/field";

/** As the class's clocks show them. */
export interface ClassTimes {
  opensAt?: string;
  dueAt?: string;
  closesAt?: string;
}

type Rules = Partial<
  Pick<Assignment, "maxAttempts" | "scoring" | "latePenalty" | "feedback" | "gradebookPoints">
>;

export function TermsFields({
  timeZone,
  times,
  rules,
}: {
  timeZone: string;
  times: ClassTimes;
  rules: Rules;
}): ReactNode {
  return (
    <>
      <fieldset className="min-w-0 space-y-2">
        <legend className="text-sm text-muted">
          Times are in the class’s zone, {timeZone.replaceAll("_", " ")}. Learners see them in their
          own.
        </legend>
        <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3 xl:gap-3 xl:[&_input]:text-sm">
          <TextField
            type="datetime-local"
            label="Opens"
            name="opensAt"
            defaultValue={times.opensAt}
            hint="If empty, it opens at once"
          />
          <TextField
            type="datetime-local"
            label="Due"
            name="dueAt"
            defaultValue={times.dueAt}
            hint="Answers after this are late"
          />
          <TextField
            type="datetime-local"
            label="Closes"
            name="closesAt"
            defaultValue={times.closesAt}
            hint="If empty, it stays open"
          />
        </div>
      </fieldset>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          type="number"
          min={1}
          max={100}
          label="Attempts at each exercise"
          name="maxAttempts"
          defaultValue={rules.maxAttempts ?? ""}
          placeholder="No limit"
        />
        <Select label="Score that counts" name="scoring" defaultValue={rules.scoring}>
          <option value="BEST">The best attempt</option>
          <option value="FIRST">The first attempt</option>
        </Select>
        <TextField
          type="number"
          min={0}
          max={100}
          label="Late penalty, %"
          name="latePenalty"
          defaultValue={rules.latePenalty ?? 0}
        />
        <Select label="Feedback" name="feedback" defaultValue={rules.feedback}>
          <option value="AT_ONCE">After each answer</option>
          <option value="AFTER_CLOSE">After it closes</option>
        </Select>
      </div>
      <Disclosure summary="Scale to your gradebook" open={Boolean(rules.gradebookPoints)}>
        <TextField
          type="number"
          min={0.01}
          max={10_000}
          step="any"
          label="Worth in the gradebook"
          name="gradebookPoints"
          defaultValue={rules.gradebookPoints ?? ""}
          hint="A perfect score gives this many points. If empty, the exercises’ points are added up."
          className="sm:max-w-40"
        />
      </Disclosure>
    </>
  );
}

"use client";

import { useId, useState, type ReactNode } from "react";
import type { Candidate, Duplicate } from "@/server/classes/duplicates";
import { ApiForm } from "../../ui/api-form";
import { CardList } from "../../ui/card";
import { Check } from "../../ui/field";
import { counted } from "../counted";
import { Merge } from "./merge";

const STATES: Record<Candidate["state"], string | null> = {
  "in use": null,
  "not signed in": "never signed in",
  invited: "invited",
  left: "no longer in the class",
  deleted: "account deleted",
};

const SHOWN = 20;

function factsOf({ login, studentId, onRoster, state, answers }: Candidate): string {
  const origin = onRoster ? "on the roster" : "joined by code";
  return [login, studentId, origin, STATES[state], counted(answers, "answer")]
    .filter(Boolean)
    .join(" · ");
}

function Pair({ classId, pair, same }: Duplicate & { classId: string }): ReactNode {
  const [keep, setKeep] = useState(pair[0].id);
  const group = useId();
  const merge = pair.find(({ id }) => id !== keep)?.id ?? "";
  return (
    <li className="space-y-3">
      <fieldset className="min-w-0 space-y-2">
        <legend className="text-sm text-muted">
          They share {same === "address" ? "an" : "a"} {same}. Keep the account that the learner
          signs in with:
        </legend>
        <div className="grid gap-2 wrap-anywhere sm:grid-cols-2">
          {pair.map((one) => (
            <Check
              key={one.id}
              type="radio"
              name={group}
              label={one.name}
              hint={factsOf(one)}
              checked={keep === one.id}
              onChange={() => setKeep(one.id)}
            />
          ))}
        </div>
      </fieldset>
      <Merge key={keep} classId={classId} keep={keep} merge={merge}>
        <ApiForm
          small
          tone="quiet"
          method="DELETE"
          url={`/api/classes/${classId}/duplicates`}
          values={{ userIds: [keep, merge] }}
          submit="They are two people"
        />
      </Merge>
    </li>
  );
}

export function DuplicateList({
  classId,
  duplicates,
}: {
  classId: string;
  duplicates: Duplicate[];
}): ReactNode {
  return (
    <>
      <CardList aria-label="Likely duplicates">
        {duplicates.slice(0, SHOWN).map((duplicate) => (
          <Pair key={duplicate.pair.map(({ id }) => id).join()} classId={classId} {...duplicate} />
        ))}
      </CardList>
      {duplicates.length > SHOWN && (
        <p className="text-sm text-muted">
          And {counted(duplicates.length - SHOWN, "more pair")}, which move up as you settle these.
        </p>
      )}
    </>
  );
}

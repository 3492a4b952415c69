"use client";

import { useState, type ReactNode } from "react";
import type { ExtensionOutcome, GrantedExtension } from "@/server/assignments/extensions";
import type { Assignment } from "@/server/database/generated/client";
import { readFields } from "../../ui/api-form";
import { Button } from "../../ui/button";
import { Card, CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { ConfirmChange } from "../confirm-change";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { falls, ScoreChanges, ShownKeys } from "../score-changes";
import { usePreviewed } from "../use-previewed";
import { ExtensionTerms, TermChanges } from "./extension-terms";
import { LearnerPicker, type Pickable } from "./learner-picker";

interface Props {
  assignment: Pick<Assignment, "id" | "dueAt" | "closesAt" | "maxAttempts">;
  timeZone: string;
  granted: GrantedExtension[];
  learners: Pickable[];
  first?: string;
}

const LISTED = 5;

function whom({ learners }: ExtensionOutcome): string {
  return learners.length <= 2
    ? learners.map(({ name }) => name).join(" and ")
    : counted(learners.length, "learner");
}

function needsALook({ learners, scores, shownKeys }: ExtensionOutcome): boolean {
  return learners.length > 1 || scores.some(falls) || shownKeys.length > 0;
}

function Granted({
  granted,
  onWithdraw,
}: Pick<Props, "granted"> & { onWithdraw: (userIds: string[]) => void }): ReactNode {
  const [listingAll, setListingAll] = useState(false);
  if (granted.length === 0) return null;
  const listed = listingAll ? granted : granted.slice(0, LISTED);
  return (
    <>
      <CardList aria-label="Extensions granted">
        {listed.map(({ userId, name, window }) => (
          <ListRow key={userId} title={name} detail={<ExtensionTerms {...window} />}>
            <Button small tone="quiet" onClick={() => onWithdraw([userId])}>
              Withdraw<span className="sr-only"> {name}</span>
            </Button>
          </ListRow>
        ))}
      </CardList>
      {granted.length > 1 && (
        <div className="flex flex-wrap gap-2">
          {listed.length < granted.length && (
            <Button small onClick={() => setListingAll(true)}>
              Show all {granted.length}
            </Button>
          )}
          <Button small onClick={() => onWithdraw(granted.map(({ userId }) => userId))}>
            Withdraw all {granted.length}
          </Button>
        </div>
      )}
    </>
  );
}

function Fields({ assignment, timeZone }: Pick<Props, "assignment" | "timeZone">): ReactNode {
  const zone = timeZone.replaceAll("_", " ");
  return (
    <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3 xl:gap-3 xl:[&_input]:text-sm">
      {assignment.dueAt && (
        <TextField type="datetime-local" label="New due time" name="dueAt" hint={zone} />
      )}
      {assignment.closesAt && (
        <TextField type="datetime-local" label="New closing time" name="closesAt" hint={zone} />
      )}
      {assignment.maxAttempts !== null && (
        <TextField
          type="number"
          min={0}
          max={100}
          label="Extra attempts"
          name="extraAttempts"
          hint={`On top of the class’s ${assignment.maxAttempts}`}
        />
      )}
    </div>
  );
}

export function Extensions({ assignment, timeZone, granted, learners, first }: Props): ReactNode {
  const [chosen, setChosen] = useState(
    new Set(learners.flatMap(({ id }) => (id === first ? id : []))),
  );
  // A new key gives an empty form, so nothing from one grant can ride along with the next.
  const [round, setRound] = useState(0);
  const [withdrawing, setWithdrawing] = useState(false);
  const change = usePreviewed(`/api/assignments/${assignment.id}/extensions`, {
    needsALook,
    onDone() {
      setChosen(new Set());
      setRound(round + 1);
    },
  });
  const { dueAt, closesAt, maxAttempts } = assignment;
  if (!dueAt && !closesAt && maxAttempts === null) {
    return (
      <Card className="text-sm text-muted">
        With no due time, closing time or limit on attempts, there is nothing to extend.
      </Card>
    );
  }

  function propose(method: "PATCH" | "DELETE", body: object): void {
    setWithdrawing(method === "DELETE");
    void change.propose(method, body);
  }

  const { preview, done, error, pending } = change;
  const extended = new Set(granted.map(({ userId }) => userId));
  const withdrawable = [...chosen].filter((id) => extended.has(id));
  const falling = preview?.scores.filter(falls).length ?? 0;
  return (
    <>
      <Granted granted={granted} onWithdraw={(userIds) => propose("DELETE", { userIds })} />
      <Card className="space-y-4">
        <form
          key={round}
          method="post"
          className="space-y-4"
          onChange={change.cancel}
          onSubmit={(event) => {
            event.preventDefault();
            propose("PATCH", { ...readFields(event.currentTarget), userIds: [...chosen] });
          }}
        >
          <LearnerPicker
            learners={learners.map((one) => ({
              ...one,
              note: extended.has(one.id) ? "Has an extension" : undefined,
            }))}
            chosen={chosen}
            onChange={(next) => {
              setChosen(next);
              change.cancel();
            }}
          />
          <Fields {...{ assignment, timeZone }} />
          {!preview && (
            <div className="flex flex-wrap gap-2">
              <Button type="submit" busy={pending}>
                Grant extension
              </Button>
              {withdrawable.length > 0 && (
                <Button tone="quiet" onClick={() => propose("DELETE", { userIds: withdrawable })}>
                  Withdraw {counted(withdrawable.length, "extension")}
                </Button>
              )}
            </div>
          )}
        </form>
        {error && <Notice tone="wrong">{error.message}</Notice>}
        {done && (
          <Notice tone={done.learners.length > 0 ? "good" : "info"}>
            {done.learners.length === 0
              ? "Nobody’s times or attempts changed."
              : `${withdrawing ? "Withdrawn from" : "Granted to"} ${whom(done)}.`}
          </Notice>
        )}
        {preview && (
          <ConfirmChange
            title={`${withdrawing ? "Withdraw from" : "Grant to"} ${whom(preview)}?`}
            action={withdrawing ? "Withdraw" : "Grant"}
            change={change}
          >
            <TermChanges {...preview} />
            {falling > 0 && <Notice tone="caution">{counted(falling, "score")} would fall.</Notice>}
            <ScoreChanges rows={preview.scores} />
            <ShownKeys {...preview} />
          </ConfirmChange>
        )}
      </Card>
    </>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import type { ExtensionOutcome, GrantedExtension } from "@/server/assignments/extensions";
import type { Assignment } from "@/server/database/generated/client";
import { Button } from "../../ui/button";
import { Card, CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { ConfirmChange } from "../confirm-change";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { PickerForm, whom } from "../picker-form";
import { falls, ScoreChanges, ShownKeys } from "../score-changes";
import { usePreviewed } from "../use-previewed";
import { ExtensionTerms, TermChanges } from "./extension-terms";
import { type Pickable } from "./learner-picker";

interface Props {
  assignment: Pick<Assignment, "id" | "dueAt" | "closesAt" | "maxAttempts"> & {
    limitsAttempts: boolean;
  };
  timeZone: string;
  granted: GrantedExtension[];
  learners: Pickable[];
  first?: string;
}

const LISTED = 5;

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
      {assignment.limitsAttempts && (
        <TextField
          type="number"
          min={0}
          max={100}
          label="Extra attempts"
          name="extraAttempts"
          hint={
            assignment.maxAttempts === null
              ? "For multiple choice, which has its own limit"
              : `On top of the class’s ${assignment.maxAttempts}`
          }
        />
      )}
    </div>
  );
}

export function Extensions({ assignment, timeZone, granted, learners, first }: Props): ReactNode {
  const [withdrawing, setWithdrawing] = useState(false);
  const change = usePreviewed(`/api/assignments/${assignment.id}/extensions`, needsALook);
  const { dueAt, closesAt, limitsAttempts } = assignment;
  if (!dueAt && !closesAt && !limitsAttempts) {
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
  const falling = preview?.scores.filter(falls).length ?? 0;
  return (
    <>
      <Granted granted={granted} onWithdraw={(userIds) => propose("DELETE", { userIds })} />
      <Disclosure summary="Grant an extension" open={Boolean(first)}>
        <Card>
          <PickerForm
            first={first}
            change={change}
            learners={learners.map((one) => ({
              ...one,
              note: extended.has(one.id) ? "Has an extension" : undefined,
            }))}
            onSubmit={(body) => propose("PATCH", body)}
            buttons={(chosen) => {
              const userIds = chosen.filter((id) => extended.has(id));
              return (
                <>
                  <Button type="submit" busy={pending}>
                    Grant extension
                  </Button>
                  {userIds.length > 0 && (
                    <Button tone="quiet" onClick={() => propose("DELETE", { userIds })}>
                      Withdraw {counted(userIds.length, "extension")}
                    </Button>
                  )}
                </>
              );
            }}
          >
            <Fields assignment={assignment} timeZone={timeZone} />
          </PickerForm>
        </Card>
      </Disclosure>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {done && (
        <Notice tone={done.learners.length > 0 ? "good" : "info"}>
          {done.learners.length === 0
            ? "Nobody’s times or attempts changed."
            : `${withdrawing ? "Withdrawn from" : "Granted to"} ${whom(done.learners)}.`}
        </Notice>
      )}
      {preview && (
        <Card className="*:border-0 *:pt-0">
          <ConfirmChange
            title={`${withdrawing ? "Withdraw from" : "Grant to"} ${whom(preview.learners)}?`}
            action={withdrawing ? "Withdraw" : "Grant"}
            change={change}
          >
            <TermChanges {...preview} />
            {falling > 0 && <Notice tone="caution">{counted(falling, "score")} would fall.</Notice>}
            <ScoreChanges rows={preview.scores} />
            <ShownKeys {...preview} />
          </ConfirmChange>
        </Card>
      )}
    </>
  );
}

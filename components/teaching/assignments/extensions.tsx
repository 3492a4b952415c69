import type { ReactNode } from "react";
import type { GrantedExtension } from "@/server/assignments/extensions";
import type { Assignment } from "@/server/database/generated/client";
import { ApiForm } from "../../ui/api-form";
import { Card, CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import { LocalTime } from "../../ui/local-time";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { LearnerPicker, type Named } from "./learner-picker";

interface Props {
  assignment: Assignment;
  timeZone: string;
  granted: GrantedExtension[];
  learners: Named[];
  first?: string;
}

export function Extensions({ assignment, timeZone, granted, learners, first }: Props): ReactNode {
  const url = `/api/assignments/${assignment.id}/extensions`;
  const zone = timeZone.replaceAll("_", " ");
  const { dueAt, closesAt, maxAttempts } = assignment;
  if (!dueAt && !closesAt && maxAttempts === null) {
    return (
      <Card className="text-sm text-muted">
        With no due time, closing time or limit on attempts, there is nothing to extend.
      </Card>
    );
  }
  return (
    <>
      {granted.length > 0 && (
        <CardList aria-label="Extensions granted">
          {granted.map(({ userId, name, window }) => (
            <ListRow
              key={userId}
              title={name}
              detail={
                <span className="flex flex-wrap gap-x-4">
                  {window.dueAt && (
                    <span>
                      Due <LocalTime at={window.dueAt} />
                    </span>
                  )}
                  {window.closesAt && (
                    <span>
                      Closes <LocalTime at={window.closesAt} />
                    </span>
                  )}
                  {window.maxAttempts && <span>{counted(window.maxAttempts, "attempt")}</span>}
                </span>
              }
            >
              <ApiForm
                small
                tone="quiet"
                method="DELETE"
                url={`${url}/${userId}`}
                submit={
                  <>
                    Withdraw<span className="sr-only"> {name}</span>
                  </>
                }
              />
            </ListRow>
          ))}
        </CardList>
      )}
      <Card>
        <ApiForm url={url} submit="Grant extension" tone="plain" done="Granted.">
          <LearnerPicker learners={learners} first={first} />
          <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3 xl:gap-3 xl:[&_input]:text-sm">
            {dueAt && (
              <TextField type="datetime-local" label="New due time" name="dueAt" hint={zone} />
            )}
            {closesAt && (
              <TextField
                type="datetime-local"
                label="New closing time"
                name="closesAt"
                hint={zone}
              />
            )}
            {maxAttempts !== null && (
              <TextField
                type="number"
                min={0}
                max={100}
                label="Extra attempts"
                name="extraAttempts"
                placeholder="0"
              />
            )}
          </div>
        </ApiForm>
      </Card>
    </>
  );
}

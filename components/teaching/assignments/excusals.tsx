import type { ReactNode } from "react";
import { Card, CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { LearnersForm } from "../learners-form";
import { RemovableRow } from "../removable-row";
import type { Named, Pickable } from "./learner-picker";

interface ExcusalsProps {
  assignmentId: string;
  excused: Named[];
  learners: Pickable[];
  first?: string;
}

export function Excusals({ assignmentId, excused, learners, first }: ExcusalsProps): ReactNode {
  const url = `/api/assignments/${assignmentId}/excusals`;
  const already = new Set(excused.map(({ id }) => id));
  return (
    <>
      {excused.length > 0 && (
        <CardList aria-label="Excused">
          {excused.map(({ id, name }) => (
            <RemovableRow
              key={id}
              title={learners.find((one) => one.id === id)?.name ?? name}
              action="Count again"
              request={{ method: "DELETE", url, body: { userIds: [id] } }}
            />
          ))}
        </CardList>
      )}
      <Disclosure summary="Excuse learners" open={Boolean(first)}>
        <Card>
          <LearnersForm
            url={url}
            first={first}
            method="POST"
            learners={learners.map((one) => ({
              ...one,
              note: already.has(one.id) ? "Excused" : undefined,
            }))}
            words={{ submit: "Excuse", done: "Excused" }}
          />
        </Card>
      </Disclosure>
    </>
  );
}

import type { ReactNode } from "react";
import type { ItemSummary } from "@/server/assignments/items";
import type { NamedOverride } from "@/server/assignments/overrides";
import { ApiForm } from "../../ui/api-form";
import { Card, CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { Select, TextField } from "../../ui/field";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import type { Named } from "./learner-picker";

interface Props {
  assignmentId: string;
  overrides: NamedOverride[];
  items: ItemSummary[];
  learners: Named[];
  first?: string;
}

export function Overrides({ assignmentId, overrides, items, learners, first }: Props): ReactNode {
  const url = `/api/assignments/${assignmentId}/overrides`;
  return (
    <>
      {overrides.length > 0 && (
        <CardList aria-label="Scores overridden">
          {overrides.map(({ itemId, userId, name, points, reason }) => (
            <ListRow
              key={itemId + userId}
              title={`${name}: ${counted(points, "point")} for ${items.find(({ id }) => id === itemId)?.title}`}
              detail={reason}
            >
              <ApiForm
                small
                tone="quiet"
                method="DELETE"
                url={url}
                values={{ itemId, userId }}
                submit={
                  <>
                    Undo<span className="sr-only"> {name}</span>
                  </>
                }
              />
            </ListRow>
          ))}
        </CardList>
      )}
      <Disclosure summary="Override a score" open={Boolean(first)}>
        <Card>
          <ApiForm url={url} submit="Override score" tone="plain" done="Overridden." reset>
            <div className="grid gap-4 sm:grid-cols-2">
              <Select label="Learner" name="userId" defaultValue={first} required>
                <option value="">Choose a learner</option>
                {learners.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </Select>
              <Select label="Exercise" name="itemId">
                {items
                  .filter((item) => !item.dropped)
                  .map(({ id, title, points }) => (
                    <option key={id} value={id}>
                      {title} ({counted(points, "point")})
                    </option>
                  ))}
              </Select>
              <TextField
                type="number"
                min={0}
                step="any"
                label="Points to give"
                name="points"
                required
              />
              <TextField
                label="Reason"
                name="reason"
                maxLength={500}
                hint="The learner sees it."
                required
              />
            </div>
          </ApiForm>
        </Card>
      </Disclosure>
    </>
  );
}

"use client";

import { Fragment, useState, type ReactNode } from "react";
import type { ItemSummary } from "@/server/assignments/items";
import { ApiForm } from "../../ui/api-form";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import { Sentence } from "../../ui/prose";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { Regrade } from "./regrade";

export function ItemList({ items }: { items: ItemSummary[] }): ReactNode {
  const [open, setOpen] = useState<string | null>(null);
  return (
    <CardList>
      {items.map((item, index) => {
        const { id, assignmentId, title, points, attempts, dropped, outdated } = item;
        const url = `/api/assignments/${assignmentId}/items/${id}`;
        const which = <span className="sr-only"> {title}</span>;
        const toggle = (tool: string, label: string) => (
          <Button
            small
            tone="quiet"
            aria-expanded={open === tool + id}
            onClick={() => setOpen(open === tool + id ? null : tool + id)}
          >
            {label}
            {which}
          </Button>
        );
        return (
          <Fragment key={id}>
            <ListRow
              title={
                <span>
                  {index + 1}. <Sentence text={title} />
                </span>
              }
              badge={
                dropped ? (
                  <Badge tone="caution">Dropped</Badge>
                ) : (
                  outdated && <Badge tone="accent">Newer version</Badge>
                )
              }
              detail={`${counted(points, "point")} · ${counted(attempts, "answer")}`}
            >
              {toggle("points", "Points")}
              {toggle("regrade", "Regrade")}
              <ApiForm
                small
                tone="quiet"
                method="PATCH"
                url={url}
                values={{ dropped: !dropped }}
                submit={
                  <>
                    {dropped ? "Restore" : "Drop"}
                    {which}
                  </>
                }
              />
            </ListRow>
            {open === `points${id}` && (
              <li className="bg-page last:rounded-b-xl">
                <ApiForm
                  method="PATCH"
                  url={url}
                  submit="Save points"
                  tone="plain"
                  done="Saved."
                  className="max-w-xs space-y-3"
                >
                  <TextField
                    type="number"
                    min={0}
                    max={1000}
                    step="any"
                    label="Points"
                    name="points"
                    defaultValue={points}
                    required
                  />
                </ApiForm>
              </li>
            )}
            {open === `regrade${id}` && (
              <li className="bg-page last:rounded-b-xl">
                <Regrade url={`${url}/regrade`} outdated={outdated} />
              </li>
            )}
          </Fragment>
        );
      })}
    </CardList>
  );
}

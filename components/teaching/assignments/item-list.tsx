"use client";

import { useState, type ReactNode } from "react";
import type { ItemSummary } from "@/server/assignments/items";
import type { Effects } from "@/server/history/change-grades";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import { Sentence } from "../../ui/prose";
import { counted } from "../counted";
import { ListRow } from "../list-row";
import { ConfirmRow } from "../removable-row";
import { touchesGrades } from "../score-changes";
import { usePreviewed } from "../use-previewed";
import { Regrade } from "./regrade";
import { TermsForm } from "./terms-form";

type Tool = "Points" | "Regrade";

function ItemRow({ item, number }: { item: ItemSummary; number: number }): ReactNode {
  const { id, assignmentId, title, points, attempts, dropped, outdated } = item;
  const url = `/api/assignments/${assignmentId}/items/${id}`;
  const [open, setOpen] = useState<Tool | null>(null);
  const dropping = usePreviewed<Effects>(url, touchesGrades);
  const action = dropped ? "Restore" : "Drop";
  const which = <span className="sr-only"> {title}</span>;
  const toggle = (tool: Tool) => (
    <Button
      small
      tone="quiet"
      aria-expanded={open === tool}
      onClick={() => setOpen(open === tool ? null : tool)}
    >
      {tool}
      {which}
    </Button>
  );
  return (
    <>
      <ListRow
        title={
          <span>
            {number}. <Sentence text={title} />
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
        {toggle("Points")}
        {toggle("Regrade")}
        <Button
          small
          tone="quiet"
          busy={dropping.pending}
          onClick={() => dropping.propose("PATCH", { dropped: !dropped })}
        >
          {action}
          {which}
        </Button>
      </ListRow>
      <ConfirmRow title={title} action={action} change={dropping} />
      {open && (
        <li className="bg-page last:rounded-b-xl">
          {open === "Regrade" ? (
            <Regrade url={`${url}/regrade`} outdated={outdated} />
          ) : (
            <TermsForm url={url} submit="Save points">
              <TextField
                type="number"
                min={0}
                max={1000}
                step="any"
                label="Points"
                name="points"
                defaultValue={points}
                className="max-w-40"
                required
              />
            </TermsForm>
          )}
        </li>
      )}
    </>
  );
}

export function ItemList({ items }: { items: ItemSummary[] }): ReactNode {
  return (
    <CardList>
      {items.map((item, index) => (
        <ItemRow key={item.id} item={item} number={index + 1} />
      ))}
    </CardList>
  );
}

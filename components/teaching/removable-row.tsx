"use client";

import type { ReactNode } from "react";
import type { Effects } from "@/server/history/change-grades";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import type { Method } from "../ui/request";
import { ConfirmChange } from "./confirm-change";
import { ListRow } from "./list-row";
import { EffectsOnGrades, touchesGrades } from "./score-changes";
import { type Previewed, usePreviewed } from "./use-previewed";

interface RemovableRowProps {
  title: string;
  detail?: ReactNode;
  /** The button's text. */
  action: string;
  request: { method: Method; url: string; body?: object };
  /** What the teacher must agree to, even if no score changes. */
  warning?: string;
  /** The change may reach several assignments. */
  across?: boolean;
}

interface ConfirmRowProps extends Omit<RemovableRowProps, "detail" | "request"> {
  change: Previewed<Effects>;
}

/** Goes below the item of a `CardList` whose button proposed the change. */
export function ConfirmRow({ title, action, warning, across, change }: ConfirmRowProps): ReactNode {
  const { preview, error } = change;
  if (!preview && !error) return null;
  return (
    <li className="space-y-3 *:border-0 *:first:has-[h3]:pt-0">
      {preview && (
        <ConfirmChange title={`${action}: ${title}?`} action={action} change={change}>
          {warning && <p className="text-sm">{warning}</p>}
          <EffectsOnGrades {...preview} across={across} />
        </ConfirmChange>
      )}
      {error && <Notice tone="wrong">{error.message}</Notice>}
    </li>
  );
}

/** An item of a `CardList`, with a button that first shows any score that it would change. */
export function RemovableRow(props: RemovableRowProps): ReactNode {
  const { title, detail, action, request, warning, across } = props;
  const change = usePreviewed<Effects>(
    request.url,
    (effects) => warning !== undefined || touchesGrades(effects),
  );

  return (
    <>
      <ListRow title={title} detail={detail}>
        <Button
          small
          tone="quiet"
          busy={change.pending}
          onClick={() => change.propose(request.method, request.body ?? {})}
        >
          {action}
          <span className="sr-only"> {title}</span>
        </Button>
      </ListRow>
      <ConfirmRow title={title} action={action} warning={warning} across={across} change={change} />
    </>
  );
}

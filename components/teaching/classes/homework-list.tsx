import type { ReactNode } from "react";
import type { Homework } from "@/server/assignments/homework";
import { Badge } from "../../ui/badge";
import { CardList, EmptyState } from "../../ui/card";
import { Link } from "../../ui/link";
import { NextTime, PhaseBadge } from "../assignments/phase";
import { counted } from "../counted";
import { ListRow } from "../list-row";

export function HomeworkList({ homework }: { homework: Homework[] }): ReactNode {
  if (homework.length === 0) {
    return (
      <EmptyState title="No assignments yet">
        They will appear here. Until then you can <Link href="/topics">practise any topic</Link>.
      </EmptyState>
    );
  }
  return (
    <CardList>
      {homework.map(
        ({ id, title, window, phase, exercises, answered, points, possible, excused }) => (
          <ListRow
            key={id}
            title={phase === "upcoming" ? title : <Link href={`/assignments/${id}`}>{title}</Link>}
            badge={
              excused ? (
                <Badge>Excused</Badge>
              ) : answered === exercises && phase !== "closed" ? (
                <Badge tone="good">All answered</Badge>
              ) : (
                <PhaseBadge phase={phase} />
              )
            }
            detail={<NextTime window={window} phase={phase} />}
          >
            <p className="text-sm text-muted tabular-nums sm:text-right">
              {points !== null && (
                <span className="block font-medium text-ink">
                  {points} of {counted(possible, "point")}
                </span>
              )}
              {phase !== "upcoming" && `${answered} of ${exercises} answered`}
            </p>
          </ListRow>
        ),
      )}
    </CardList>
  );
}

import type { ReactNode } from "react";
import type { OwnExercise } from "@/server/authoring/list";
import { counted } from "../teaching/counted";
import { ListRow } from "../teaching/list-row";
import { KIND_NAMES } from "../exercise/kinds/labels";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { Sentence } from "../ui/prose";

export function OwnList({
  label,
  exercises,
}: {
  label: string;
  exercises: OwnExercise[];
}): ReactNode {
  return (
    <CardList aria-label={label}>
      {exercises.map(({ id, title, kind, topic, variants, changedAt, ...state }) => (
        <ListRow
          key={id}
          title={
            <Link href={`/teach/exercises/${id}`}>
              <Sentence text={title} />
            </Link>
          }
          badge={
            <>
              {state.hasDraft && (
                <Badge tone="caution">{state.usable ? "Has a draft" : "Draft"}</Badge>
              )}
              {state.openReports > 0 && (
                <Badge tone="wrong">{counted(state.openReports, "report")}</Badge>
              )}
            </>
          }
          detail={[KIND_NAMES[kind ?? ""], topic, variants > 1 && counted(variants, "variant")]
            .filter(Boolean)
            .join(" · ")}
        >
          <span className="text-sm text-muted">
            <LocalTime dateOnly at={changedAt} />
          </span>
        </ListRow>
      ))}
    </CardList>
  );
}

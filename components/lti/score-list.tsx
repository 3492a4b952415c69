import type { ReactNode } from "react";
import type { ScoreRow } from "@/server/lti/scores/report";
import { ListRow } from "../teaching/list-row";
import { CardList } from "../ui/card";
import { LocalTime } from "../ui/local-time";
import { StateBadge } from "./score-states";

const cell = (points?: number | null, possible?: number | null) =>
  typeof points === "number" ? `${points} of ${possible}` : "an empty grade";

function Detail({ row, sending }: { row: ScoreRow; sending: boolean }): ReactNode {
  const { state, problem, sendAt, sentAt } = row;
  if (state === "not in the course")
    return "They joined another way, so the gradebook has no row for this account.";
  const wanted = cell(row.points, row.possible);
  return (
    <>
      {state === "withheld" && <p>It is sent when the assignment closes for them.</p>}
      {state === "waiting" && <p>To send: {wanted}.</p>}
      {problem && (
        <>
          <p className="text-ink">{problem}</p>
          <p>
            Not sent: {wanted}.{" "}
            {sendAt && sending ? (
              <>
                Next try: <LocalTime at={sendAt} />.
              </>
            ) : (
              "No further try is planned."
            )}
          </p>
        </>
      )}
      {sentAt && (
        <p>
          Sent {cell(row.sentPoints, row.sentPossible)} on <LocalTime at={sentAt} />.
        </p>
      )}
    </>
  );
}

export function ScoreList({ rows, sending }: { rows: ScoreRow[]; sending: boolean }): ReactNode {
  return (
    <CardList aria-label="Scores">
      {rows.map((row) => (
        <ListRow
          key={row.id}
          title={row.name}
          badge={<StateBadge state={row.state} />}
          detail={<Detail row={row} sending={sending} />}
        />
      ))}
    </CardList>
  );
}

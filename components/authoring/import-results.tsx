import type { ReactNode } from "react";
import { counted } from "../teaching/counted";
import { ListRow } from "../teaching/list-row";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import type { ImportRow } from "./use-import";

const STATES = {
  refused: { tone: "wrong", text: "Not imported" },
  draft: { tone: "caution", text: "Kept as a draft" },
  added: { tone: "good", text: "Added" },
  updated: { tone: "good", text: "New version" },
  unchanged: { tone: "plain", text: "Here already" },
  waiting: { tone: "plain", text: "Waiting" },
} as const;

function stateOf({ outcome, problems }: ImportRow): keyof typeof STATES {
  if (!problems) return "waiting";
  return problems.length > 0 ? "draft" : outcome;
}

function summary(rows: ImportRow[], busy: boolean): string {
  const count = (...states: string[]) => rows.filter((row) => states.includes(stateOf(row))).length;
  if (busy)
    return `Checked ${rows.length - count("waiting")} of ${rows.length}. Keep this page open.`;
  return [
    `${counted(count("added", "updated", "unchanged"), "exercise")} ready`,
    count("draft") > 0 && `${count("draft")} to mend`,
    count("refused") > 0 && `${count("refused")} not imported`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** What needs the teacher's attention comes first. */
export function ImportResults({ rows, busy }: { rows: ImportRow[]; busy: boolean }): ReactNode {
  const order = Object.keys(STATES);
  const sorted = rows.toSorted((a, b) => order.indexOf(stateOf(a)) - order.indexOf(stateOf(b)));
  return (
    <Section title="Import" lead={<p role="status">{summary(rows, busy)}</p>}>
      <CardList aria-label="Imported files" tabIndex={0} className="max-h-96 overflow-y-auto">
        {sorted.map((row, index) => {
          const { file, id, note, problems } = row;
          const { tone, text } = STATES[stateOf(row)];
          const remarks = (problems ?? []).map(({ line, message }) =>
            line === null ? message : `Line ${line}: ${message}`,
          );
          return (
            <ListRow
              key={index}
              title={id ? <Link href={`/teach/exercises/${id}`}>{file}</Link> : file}
              badge={<Badge tone={tone}>{text}</Badge>}
              detail={[...remarks, ...(note ? [note] : [])].map((remark, at) => (
                <p key={at}>
                  <Sentence text={remark} />
                </p>
              ))}
            />
          );
        })}
      </CardList>
    </Section>
  );
}

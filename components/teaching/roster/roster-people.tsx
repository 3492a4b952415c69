import type { ReactNode } from "react";
import type { RosterPreview } from "@/server/rosters/import";
import type { RosterAction } from "@/server/rosters/plan";
import { Badge } from "../../ui/badge";
import { Table } from "../../ui/table";
import { counted } from "../counted";

const SHOWN = 200;

const ACTIONS: Record<RosterAction, ReactNode> = {
  create: <Badge tone="good">New account</Badge>,
  invite: <Badge tone="accent">Invite: has an account</Badge>,
  update: <Badge tone="accent">Update roster details</Badge>,
  unchanged: <Badge>Already here</Badge>,
  removed: <Badge tone="caution">Skip: left or was removed</Badge>,
  teacher: <Badge>Skip: teaches this class</Badge>,
  confirm: <Badge tone="caution">Waits for your answer</Badge>,
  repeated: <Badge tone="caution">Skip: same as an earlier row</Badge>,
};

const FIELDS = [
  ["name", "Name"],
  ["email", "Email"],
  ["username", "Username"],
  ["studentId", "Student id"],
] as const;

export function RosterPeople({ people }: Pick<RosterPreview, "people">): ReactNode {
  const fields = FIELDS.filter(([field]) => people.some((person) => person[field]));
  return (
    <>
      <Table label="People in the roster" className="whitespace-nowrap">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {fields.map(([field, heading]) => (
              <th key={field} scope="col">
                {heading}
              </th>
            ))}
            <th scope="col">On import</th>
          </tr>
        </thead>
        <tbody>
          {people.slice(0, SHOWN).map((person, index) => (
            <tr key={index}>
              <td className="text-muted">{person.row}</td>
              {fields.map(([field]) => (
                <td key={field}>{person[field]}</td>
              ))}
              <td>{ACTIONS[person.action]}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {people.length > SHOWN && (
        <p className="text-sm text-muted">And {counted(people.length - SHOWN, "more row")}.</p>
      )}
    </>
  );
}

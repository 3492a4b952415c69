import type { ReactNode } from "react";
import type { ColumnRole, ReadingChoices, RosterReading } from "@/server/rosters/reader/types";
import { Select, TextField } from "../../ui/field";

const ROLES: Record<ColumnRole, string> = {
  name: "Full name",
  givenName: "Given name",
  familyName: "Family name",
  email: "Email address",
  username: "Username",
  studentId: "Student id",
  lmsId: "Canvas id",
  integrationId: "Integration id",
  section: "Section or group",
};

interface Props {
  reading: RosterReading;
  choices: ReadingChoices;
  /** By the name that the reader knows, what to call each code page. */
  encodings: Record<string, string>;
  onChange: (choices: ReadingChoices) => void;
}

export function ColumnChoices({ reading, choices, encodings, onChange }: Props): ReactNode {
  const { sheets, sheet, encoding, headerRow, columns } = reading;
  const roles = choices.columns ?? columns.map((column) => column.role);

  function assign(column: number, role: ColumnRole | null): void {
    // A family name may fill two columns. Any other role is taken from the column that had it.
    const others = roles.map((held) => (held === role && role !== "familyName" ? null : held));
    onChange({ ...choices, columns: others.with(column, role) });
  }

  return (
    <div className="space-y-4">
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {sheets.length > 1 && (
          <Select
            label="Sheet"
            value={choices.sheet ?? sheet ?? ""}
            onChange={({ target }) => onChange({ sheet: target.value })}
          >
            {sheets.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        )}
        {encoding && (
          <Select
            label="Encoding"
            value={choices.encoding ?? encoding}
            onChange={({ target }) => onChange({ ...choices, encoding: target.value })}
          >
            {Object.entries(encodings).map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </Select>
        )}
        <TextField
          key={sheet}
          type="number"
          min={0}
          label="Header row (0 for none)"
          defaultValue={headerRow}
          onChange={({ target }) => {
            if (/^\d+$/.test(target.value))
              onChange({ ...choices, columns: undefined, headerRow: Number(target.value) });
          }}
        />
      </div>
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {columns.map(({ heading, samples }, column) =>
          !heading && samples.length === 0 ? null : (
            <Select
              key={column}
              label={<span className="block truncate">{heading || `Column ${column + 1}`}</span>}
              hint={<span className="block truncate">{samples.join(" · ") || "Empty"}</span>}
              value={roles[column] ?? ""}
              onChange={({ target }) => assign(column, (target.value || null) as ColumnRole | null)}
            >
              <option value="">Not used</option>
              {Object.entries(ROLES).map(([role, label]) => (
                <option key={role} value={role}>
                  {label}
                </option>
              ))}
            </Select>
          ),
        )}
      </div>
    </div>
  );
}

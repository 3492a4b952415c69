import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { Gradebook } from "@/server/dashboards/grades/gradebook";
import { counted } from "../teaching/counted";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { Check, Select } from "../ui/field";
import { classPaths } from "./paths";

const NAMED = 3;

function leftOut(names: string[], lacking: string): ReactNode {
  if (names.length === 0) return null;
  const some = names.slice(0, NAMED).join(", ") + (names.length > NAMED ? "…" : "");
  return (
    <span className="block text-caution">
      Leaves out {counted(names.length, "learner")} with no {lacking}: {some}
    </span>
  );
}

interface GradeDownloadProps {
  classId: string;
  gradebook: Gradebook;
  /** The assignment to start with. */
  chosen?: string;
  section: { id: string; name: string } | null;
  /** Sections tell its learners apart. */
  divided: boolean;
}

export function GradeDownload({
  classId,
  gradebook,
  chosen,
  section,
  divided,
}: GradeDownloadProps): ReactNode {
  const { assignments, leftOut: names, moodleMatchesOn } = gradebook;
  const layouts = {
    "For a spreadsheet": [
      ["assignments", "By assignment", "A column for each assignment"],
      ["exercises", "By exercise", "A column for each exercise"],
      ["answers", "Every answer", "A row for each attempt, with its diagnosis"],
    ],
    "To import into": [
      ["canvas", "Canvas", leftOut(names.canvas, "ID or login")],
      [
        "moodle",
        "Moodle",
        <>
          Identify users by “{moodleMatchesOn}”{leftOut(names.moodle, "such identifier")}
        </>,
      ],
      ["blackboard", "Blackboard", leftOut(names.blackboard, "username")],
      ["brightspace", "Brightspace", leftOut(names.brightspace, "ID or username")],
    ],
  } satisfies Record<string, [string, string, ReactNode][]>;
  return (
    <Card>
      <form action={`${classPaths(classId).api}/grades`} className="grid gap-6 md:grid-cols-3">
        {Object.entries(layouts).map(([legend, options]) => (
          <fieldset key={legend} className="min-w-0 space-y-2.5">
            <legend className="text-sm font-medium">{legend}</legend>
            {options.map(([value, label, hint]) => (
              <Check
                key={value}
                type="radio"
                name="layout"
                defaultChecked={value === "assignments"}
                value={value}
                label={label}
                hint={hint}
              />
            ))}
          </fieldset>
        ))}
        <div className="min-w-0 space-y-3">
          <Select name="assignment" label="Assignments" defaultValue={chosen}>
            <option value="">All that have opened</option>
            {assignments.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </Select>
          <Check
            name="missing"
            value="zero"
            label="Count missing work as 0"
            hint="Only once that learner’s deadline has passed"
          />
          <input type="hidden" name="soFar" value="yes" />
          {divided && <input type="hidden" name="withSections" value="yes" />}
          <Check
            name="separator"
            value="semicolon"
            label="Separate with semicolons"
            hint="For a spreadsheet that writes 0,5"
          />
          {section && <input type="hidden" name="section" value={section.id} />}
          <Button type="submit" tone="primary" className="w-full">
            <Download aria-hidden /> Download CSV
          </Button>
          {section && (
            <p className="text-sm wrap-anywhere text-muted">Only the learners in: {section.name}</p>
          )}
        </div>
      </form>
    </Card>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import type { ClassOptions } from "@/server/lti/courses/linking";
import { TimeZoneSelect } from "../teaching/classes/time-zone-select";
import { ApiForm } from "../ui/api-form";
import { Check, Select, TextField } from "../ui/field";
import { Notice } from "../ui/notice";

interface ClassChoiceProps extends ClassOptions {
  launchId: string;
  courseTitle: string;
}

export function ClassChoice({
  launchId,
  courseTitle,
  earlier,
  classes,
}: ClassChoiceProps): ReactNode {
  const [use, setUse] = useState(
    classes[0]?.hasActivity ? "existing" : earlier?.canCopy ? "copy" : "new",
  );
  const option = (value: string, label: string, hint: string) => (
    <Check
      type="radio"
      name="use"
      checked={use === value}
      onChange={() => setUse(value)}
      value={value}
      label={label}
      hint={hint}
    />
  );
  return (
    <ApiForm url={`/api/lti/launches/${launchId}/class`} submit="Go on" className="space-y-5">
      {earlier && !earlier.canCopy && (
        <Notice tone="caution">
          This course was copied from one whose class has another teacher’s own exercises. To copy
          that class too, ask its teacher to add you to it. Or choose what each activity opens.
        </Notice>
      )}
      {earlier?.canCopy || classes.length > 0 ? (
        <fieldset className="min-w-0 space-y-3 wrap-anywhere">
          <legend className="sr-only">Class</legend>
          {earlier?.canCopy &&
            option(
              "copy",
              `A copy of ${earlier.name}`,
              "The same assignments with new dates, so every copied activity works.",
            )}
          {option("new", "A new class", "It starts with no assignments.")}
          {classes.length > 0 &&
            option("existing", "A class that I have", "It keeps its assignments and its people.")}
        </fieldset>
      ) : (
        <input type="hidden" name="use" value="new" />
      )}
      {use === "existing" ? (
        <Select
          label="Class"
          name="classId"
          hint="Learners who had joined it will have a second account. Merge the two on its People page."
        >
          {classes.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      ) : (
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label="Class name"
            name="name"
            defaultValue={courseTitle.slice(0, 120)}
            maxLength={120}
            required
          />
          {use === "copy" ? (
            <TextField type="date" label="Its first assignment opens on" name="startsOn" required />
          ) : (
            <TimeZoneSelect />
          )}
        </div>
      )}
    </ApiForm>
  );
}

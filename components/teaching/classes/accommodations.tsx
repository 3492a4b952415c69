import type { ReactNode } from "react";
import type { Accommodation } from "@/server/assignments/accommodation";
import { Card, CardList } from "../../ui/card";
import { TextField } from "../../ui/field";
import type { Pickable } from "../assignments/learner-picker";
import { counted } from "../counted";
import { LearnersForm } from "../learners-form";
import { RemovableRow } from "../removable-row";

interface AccommodationsProps {
  classId: string;
  learners: (Pickable & { accommodation: Accommodation })[];
}

const NONE: Accommodation = { extraDays: 0, extraTimePercent: 0, extraAttempts: 0 };

/** Empty if there is none. */
export function describeAccommodation({
  extraDays,
  extraTimePercent,
  extraAttempts,
}: Accommodation): string {
  return [
    extraDays > 0 && counted(extraDays, "extra day"),
    extraTimePercent > 0 && `${extraTimePercent}% extra time`,
    extraAttempts > 0 && counted(extraAttempts, "extra attempt"),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Accommodations({ classId, learners }: AccommodationsProps): ReactNode {
  const url = `/api/classes/${classId}/accommodations`;
  const noted = learners.map(({ id, name, knownAs, accommodation }) => ({
    id,
    name,
    knownAs,
    note: describeAccommodation(accommodation),
  }));
  const granted = noted.filter(({ note }) => note);
  return (
    <>
      <p className="max-w-2xl text-sm text-muted">
        More time or attempts on every assignment, past ones too. Assistants and classmates do not
        see who has one.
      </p>
      {granted.length > 0 && (
        <CardList aria-label="Accommodations">
          {granted.map(({ id, name, note }) => (
            <RemovableRow
              across
              key={id}
              title={name}
              detail={note}
              action="Withdraw"
              request={{ method: "PATCH", url, body: { userIds: [id], ...NONE } }}
            />
          ))}
        </CardList>
      )}
      <Card>
        <LearnersForm
          across
          url={url}
          method="PATCH"
          learners={noted}
          words={{ submit: "Accommodate", done: "Saved for" }}
        >
          <div className="grid gap-4 sm:grid-cols-3">
            <TextField
              type="number"
              min={0}
              max={60}
              label="Extra days"
              name="extraDays"
              hint="After each deadline"
            />
            <TextField
              type="number"
              min={0}
              max={300}
              label="Extra time, %"
              name="extraTimePercent"
              hint="With 50, a 20-minute quiz lasts 30 minutes"
            />
            <TextField
              type="number"
              min={0}
              max={100}
              label="Extra attempts"
              name="extraAttempts"
              hint="At each exercise"
            />
          </div>
          <p className="text-sm text-muted">
            If you give both, a quiz of up to four hours gets the extra time, and a longer
            assignment gets the extra days. An empty field changes nothing.
          </p>
        </LearnersForm>
      </Card>
    </>
  );
}

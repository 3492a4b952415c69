import type { ReactNode } from "react";
import type { SectionTimes } from "@/server/assignments/window";
import { CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { TextField } from "../../ui/field";
import { LocalTime } from "../../ui/local-time";
import type { ClassTimes } from "./terms-fields";
import { TermsForm } from "./terms-form";

interface SectionTimesListProps {
  assignmentId: string;
  timeZone: string;
  /** `typed` is `own` as the class's clocks show it. */
  sections: { id: string; name: string; own?: SectionTimes; typed: ClassTimes }[];
}

const TIMES = [
  ["opensAt", "Opens"],
  ["dueAt", "Due"],
  ["closesAt", "Closes"],
] as const;

export function SectionTimesList({
  assignmentId,
  timeZone,
  sections,
}: SectionTimesListProps): ReactNode {
  return (
    <CardList aria-label="Sections' times">
      {sections.map(({ id, name, own, typed }) => (
        <li key={id}>
          <p className="font-medium wrap-anywhere">{name}</p>
          <p className="flex flex-wrap gap-x-4 text-sm text-muted">
            {own
              ? TIMES.map(([field, label]) => {
                  const at = own[field];
                  return (
                    at && (
                      <span key={field}>
                        {label} <LocalTime at={at} />
                      </span>
                    )
                  );
                })
              : "The class’s times"}
          </p>
          <Disclosure
            summary={
              <>
                Change<span className="sr-only"> {name}</span>
              </>
            }
          >
            <TermsForm
              method="PUT"
              url={`/api/assignments/${assignmentId}/sections/${id}`}
              submit={
                <>
                  Save times<span className="sr-only"> of {name}</span>
                </>
              }
            >
              <fieldset className="min-w-0 space-y-2">
                <legend className="text-sm text-muted">
                  In {timeZone.replaceAll("_", " ")}. An empty time is the class’s.
                </legend>
                <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-3 xl:gap-3 xl:[&_input]:text-sm">
                  {TIMES.map(([field, label]) => (
                    <TextField
                      key={field}
                      type="datetime-local"
                      label={
                        <>
                          {label}
                          <span className="sr-only"> for {name}</span>
                        </>
                      }
                      name={field}
                      defaultValue={typed[field]}
                    />
                  ))}
                </div>
              </fieldset>
            </TermsForm>
          </Disclosure>
        </li>
      ))}
    </CardList>
  );
}

"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import type { ImportChoices } from "@/server/rosters/choices";
import type { RosterPreview } from "@/server/rosters/import";
import type { RosterOutcome } from "@/server/rosters/store";
import type { ReadingChoices } from "@/server/rosters/reader/types";
import { Button, ButtonLink } from "../../ui/button";
import { Card } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { Notice } from "../../ui/notice";
import { useRequest } from "../../ui/use-request";
import { counted } from "../counted";
import { EffectsOnGrades, touchesGrades } from "../score-changes";
import { ColumnChoices } from "./column-choices";
import { RosterPeople } from "./roster-people";
import { RosterProblems } from "./roster-problems";
import { RosterSource } from "./roster-source";
import { RosterSuggestions } from "./roster-suggestions";
import { SignInSheet } from "./sign-in-sheet";

function queryOf({ columns, ...choices }: ImportChoices): string {
  const all = Object.entries({ ...choices, columns: columns?.join(",") });
  const given = all.flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return new URLSearchParams(given).toString();
}

/** Answers go by place in the list, which another reading may change. */
function readingOnly({ sheet, encoding, headerRow, columns }: ImportChoices): ReadingChoices {
  return { sheet, encoding, headerRow, columns };
}

/** Whether the reader had to guess, or the teacher is already correcting it. */
function needsALook(
  { people, guessed, sheets, encoding }: RosterPreview,
  choices: ImportChoices,
): boolean {
  return (
    people.length === 0 ||
    guessed ||
    sheets.length > 1 ||
    encoding !== null ||
    queryOf(readingOnly(choices)) !== ""
  );
}

function Imported({
  classId,
  courseName,
  outcome,
}: {
  classId: string;
  courseName: string;
  outcome: RosterOutcome;
}): ReactNode {
  const { created, invited, updated, unconfirmed = 0, links } = outcome;
  const back = <ButtonLink href={`/teach/classes/${classId}/people`}>Done</ButtonLink>;
  return (
    <>
      <div className="print:hidden">
        <Notice tone="good">
          {created > 0 && `${counted(created, "account")} made. `}
          {invited > 0 &&
            `${counted(invited, "person", "people")} invited: they accept on their Classes page. `}
          {updated > 0 && `Roster details updated for ${counted(updated, "learner")}. `}
          {unconfirmed > 0 &&
            `${counted(unconfirmed, "person", "people")} left out: import the file again to confirm them.`}
          {created + invited + updated + unconfirmed === 0 && "Everyone was already here."}
        </Notice>
      </div>
      {links.length > 0 ? (
        <SignInSheet courseName={courseName} links={links}>
          {back}
        </SignInSheet>
      ) : (
        back
      )}
    </>
  );
}

export function RosterImport({
  classId,
  courseName,
  encodings,
}: {
  classId: string;
  courseName: string;
  encodings: Record<string, string>;
}): ReactNode {
  const [source, setSource] = useState<{ file: File; choices: ImportChoices } | null>(null);
  const [preview, setPreview] = useState<RosterPreview | null>(null);
  const [outcome, setOutcome] = useState<RosterOutcome | null>(null);
  const latest = useRef(0);
  const heading = useRef<HTMLHeadingElement>(null);
  const { send, pending, error } = useRequest();
  const url = `/api/classes/${classId}/roster`;
  const previewing = source !== null && preview !== null;
  useEffect(() => heading.current?.focus(), [previewing]);

  async function look(file: File, choices: ImportChoices = {}): Promise<void> {
    const turn = ++latest.current;
    setSource({ file, choices });
    const reply = await send<RosterPreview>("POST", `${url}/preview?${queryOf(choices)}`, file);
    if (turn === latest.current) setPreview(reply);
  }

  if (outcome) return <Imported classId={classId} courseName={courseName} outcome={outcome} />;
  const changes =
    preview?.people.filter(({ action }) => ["create", "invite", "update"].includes(action))
      .length ?? 0;
  const waiting = preview?.people.filter(({ action }) => action === "confirm").length ?? 0;
  return (
    <>
      {error && <Notice tone="wrong">{error.message}</Notice>}
      <div hidden={previewing}>
        <RosterSource busy={pending} onChosen={look} />
      </div>
      {previewing && (
        <div className="space-y-4">
          <Card className="flex flex-wrap items-center justify-between gap-3">
            <div className="min-w-0">
              <h3 ref={heading} tabIndex={-1} className="font-semibold wrap-anywhere outline-none">
                {source.file.name}
              </h3>
              <p role="status" className="text-sm text-muted">
                {counted(preview.people.length, "person", "people")},{" "}
                {counted(preview.problems.length, "problem")}.{" "}
                {waiting > 0 && `${waiting} to confirm below. `}
                {changes + waiting === 0 && preview.people.length > 0
                  ? "Importing would change nothing."
                  : "Nothing is stored yet."}
              </p>
            </div>
            <div className="flex flex-wrap gap-2">
              {changes > 0 && (
                <Button
                  tone="primary"
                  busy={pending}
                  onClick={async () =>
                    setOutcome(await send("POST", `${url}?${queryOf(source.choices)}`, source.file))
                  }
                >
                  Import {counted(changes, "person", "people")}
                </Button>
              )}
              <Button onClick={() => setPreview(null)}>Start again</Button>
            </div>
          </Card>
          {preview.effects && touchesGrades(preview.effects) && (
            <>
              <Notice tone="caution">
                This roster moves learners to sections with other deadlines, which changes grades.
              </Notice>
              <EffectsOnGrades {...preview.effects} across />
            </>
          )}
          <RosterProblems {...preview} />
          <RosterSuggestions
            people={preview.people}
            answers={source.choices}
            onChange={(answers) => look(source.file, { ...source.choices, ...answers })}
          />
          {preview.columns.length > 0 && (
            <Disclosure open={needsALook(preview, source.choices)} summary="Correct the columns">
              <ColumnChoices
                reading={preview}
                choices={readingOnly(source.choices)}
                encodings={encodings}
                onChange={(choices) => look(source.file, choices)}
              />
            </Disclosure>
          )}

          <ul className="space-y-1 text-sm text-muted wrap-anywhere empty:hidden">
            {preview.notes.slice(0, 20).map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
          {preview.people.length > 0 && <RosterPeople people={preview.people} />}
        </div>
      )}
    </>
  );
}

"use client";

import clsx from "clsx";
import { Fragment, useId, type ReactNode } from "react";
import { CONTROL, VERBATIM } from "@/components/ui/field";
import type { CheckpointBlank } from "@/exercises/kinds/forms";
import type { JudgedPart } from "@/exercises/types";
import type { FieldProps } from "./field-props";
import { Listing, ListingLine } from "./listing";
import { ListingPassage } from "./listing-passage";
import { Correction, PartMark } from "./part-mark";

const TASK = "Give each value right after the line above it has run for the first time.";

export function CheckpointField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
  marked,
}: FieldProps<"checkpoint">): ReactNode {
  const numbered = [...question.blanks.entries()];
  return (
    <Listing task={TASK}>
      {code.lines.map((line, index) => {
        const asked = numbered.filter(([, blank]) => blank.line === index + 1);
        return (
          <Fragment key={index}>
            <ListingLine number={index + 1} line={line} marked={marked} />
            {asked.length > 0 && (
              <div className="mt-1 mb-2 ml-3 flex flex-col gap-2 rounded-lg bg-accent-soft p-2.5 sm:ml-13">
                {asked.map(([at, blank]) => (
                  <Blank
                    key={at}
                    blank={blank}
                    text={value.blanks[at] ?? ""}
                    onChange={(text) => onChange({ blanks: value.blanks.with(at, text) })}
                    disabled={disabled}
                    part={parts?.[at]}
                  />
                ))}
              </div>
            )}
            <ListingPassage code={code} after={index + 1} />
          </Fragment>
        );
      })}
    </Listing>
  );
}

interface BlankProps {
  blank: CheckpointBlank;
  text: string;
  onChange: (text: string) => void;
  disabled: boolean | undefined;
  part: JudgedPart | undefined;
}

function Blank({ blank, text, onChange, disabled, part }: BlankProps): ReactNode {
  const id = useId();
  const label = `${blank.expression} after line ${blank.line}`;
  return (
    <div className="flex flex-wrap items-start gap-x-3 gap-y-1">
      <code
        aria-hidden
        className="pt-2.5 font-medium wrap-anywhere whitespace-pre-wrap sm:min-w-40 sm:pt-2"
      >
        {blank.expression}
      </code>
      <div className="flex min-w-48 flex-1 flex-wrap items-center gap-x-2">
        {blank.yesOrNo ? (
          <div role="radiogroup" aria-label={label} className="flex flex-1 gap-2">
            {["True", "False"].map((word) => (
              <label
                key={word}
                className="flex min-h-11 items-center gap-2 rounded-lg border border-line-strong/60 bg-surface px-3 has-checked:border-accent has-enabled:cursor-pointer"
              >
                <input
                  type="radio"
                  name={id}
                  className="size-4"
                  checked={text === word}
                  onChange={() => onChange(word)}
                  disabled={disabled}
                />
                {word}
              </label>
            ))}
          </div>
        ) : (
          <input
            aria-label={label}
            aria-invalid={part?.right === false || undefined}
            className={clsx(CONTROL, "flex-1")}
            value={text}
            onChange={({ target }) => onChange(target.value)}
            disabled={disabled}
            autoComplete="off"
            {...VERBATIM}
          />
        )}
        <PartMark part={part} />
        {!blank.yesOrNo && <Correction part={part} />}
      </div>
    </div>
  );
}

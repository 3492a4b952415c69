"use client";

import clsx from "clsx";
import { Plus } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { CONTROL, VERBATIM } from "@/components/ui/field";
import { isScored } from "@/exercises/kinds/scored";
import type { FieldProps } from "./field-props";
import { Listing, ListingLine } from "./listing";
import { ListingPassage } from "./listing-passage";
import { Correction, PartMark } from "./part-mark";

const TASK = "Type what Python shows after each entry: a value, an exception's name, or nothing.";

export function SessionField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
  marked,
}: FieldProps<"session">): ReactNode {
  const [opened, setOpened] = useState<number[]>([]);
  const sourceLines = question.code.split("\n");
  return (
    <Listing task={TASK}>
      {question.entries.map(({ from, to, open, isExpression }, index) => {
        const text = value.blanks[index] ?? "";
        const part = parts?.[index];
        // Once the answer is final, the boxes that stay are those that the score counts.
        const isShown =
          part && disabled
            ? isScored(part, !isExpression)
            : open || text !== "" || opened.includes(index) || part?.right === false;
        const entry = `line ${from}, ${sourceLines[from - 1]}`;
        return (
          <Fragment key={from}>
            {code.lines.slice(from - 1, to).map((line, offset) => (
              <ListingLine
                key={offset}
                number={from + offset}
                prompt={offset === 0 ? ">>>" : "..."}
                line={line}
                marked={marked}
              >
                {from + offset === to && !isShown && !disabled && (
                  <button
                    type="button"
                    aria-label={`Add a result for ${entry}`}
                    title="This shows something"
                    onClick={() => setOpened([...opened, index])}
                    className="grid size-6 shrink-0 place-items-center self-center rounded-md text-muted hover:bg-sunken hover:text-ink"
                  >
                    <Plus aria-hidden className="size-4" />
                  </button>
                )}
              </ListingLine>
            ))}
            {isShown && (
              <div className="mt-0.5 mb-2 ml-3 flex flex-wrap items-center gap-x-2 sm:ml-4">
                <textarea
                  aria-label={`Result of ${entry}`}
                  aria-invalid={part?.right === false || undefined}
                  placeholder="nothing"
                  rows={Math.min(text.split("\n").length, 10)}
                  autoFocus={opened.at(-1) === index}
                  className={clsx(
                    CONTROL,
                    "flex-1 resize-none placeholder:font-sans placeholder:italic",
                  )}
                  value={text}
                  onChange={({ target }) =>
                    onChange({ blanks: value.blanks.with(index, target.value) })
                  }
                  disabled={disabled}
                  autoComplete="off"
                  {...VERBATIM}
                />
                {part && isScored(part, !isExpression) && <PartMark part={part} />}
                <Correction part={part} />
              </div>
            )}
            <ListingPassage code={code} after={to} />
          </Fragment>
        );
      })}
    </Listing>
  );
}

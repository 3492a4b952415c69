"use client";

import { useId, type ReactNode } from "react";
import { Code } from "@/components/ui/code";
import { isSameOption } from "@/exercises/kinds/same-option";
import type { FieldProps } from "./field-props";
import { PartMark } from "./part-mark";

export function ChoiceField({
  question,
  code,
  value,
  onChange,
  disabled,
  parts,
  marked,
}: FieldProps<"choice">): ReactNode {
  const group = useId();
  return (
    <>
      <Code code={code} marked={marked} />
      <fieldset disabled={disabled} className="flex min-w-0 flex-col gap-2">
        <legend className="mb-1.5 text-sm font-medium">What does it print?</legend>
        {question.options.map((option, index) => (
          <label
            key={index}
            className="flex min-h-11 items-center gap-3 rounded-lg border border-line-strong/60 bg-surface px-3 py-2 has-checked:border-accent has-checked:bg-accent-soft has-enabled:cursor-pointer has-enabled:hover:border-accent"
          >
            <input
              type="radio"
              name={group}
              className="size-5 shrink-0"
              checked={isSameOption(option, value)}
              onChange={() => onChange(option)}
            />
            <span className="min-w-0 flex-1">
              <span className="block font-mono wrap-anywhere whitespace-pre-wrap">
                {option.text}
              </span>
              {option.exception ? (
                <span className="block">
                  {option.text ? " then it raises " : "It raises "}
                  <span className="font-mono">{option.exception}</span>
                </span>
              ) : (
                !option.text && "It prints nothing"
              )}
            </span>
            {isSameOption(option, value) && <PartMark part={parts?.[0]} />}
          </label>
        ))}
      </fieldset>
    </>
  );
}

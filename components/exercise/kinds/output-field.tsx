"use client";

import { useId, type ReactNode } from "react";
import { Code } from "@/components/ui/code";
import { Check, TextArea, TextField, VERBATIM } from "@/components/ui/field";
import { COMMON_EXCEPTIONS } from "@/exercises/judging/exception-names";
import type { FieldProps } from "./field-props";

const FEWEST_ROWS = 3;
const MOST_ROWS = 14;

export function OutputField({ code, ...field }: FieldProps<"output">): ReactNode {
  return (
    <>
      <Code code={code} />
      <PredictionField {...field} />
    </>
  );
}

export function PredictionField({
  value,
  onChange,
  disabled,
}: Pick<FieldProps<"output">, "value" | "onChange" | "disabled">): ReactNode {
  const names = useId();
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <TextArea
        label="What does it print?"
        className="font-mono"
        rows={Math.min(Math.max(value.text.split("\n").length, FEWEST_ROWS), MOST_ROWS)}
        value={value.text}
        onChange={({ target }) => onChange({ ...value, text: target.value })}
        disabled={disabled}
        autoComplete="off"
        {...VERBATIM}
      />
      <Check
        label="It ends in an exception"
        checked={value.exception !== null}
        onChange={({ target }) => onChange({ ...value, exception: target.checked ? "" : null })}
        disabled={disabled}
      />
      {value.exception !== null && (
        <div className="max-w-xs">
          <TextField
            label="Which exception?"
            hint="Its name is enough."
            className="font-mono"
            list={names}
            value={value.exception}
            onChange={({ target }) => onChange({ ...value, exception: target.value })}
            disabled={disabled}
            autoComplete="off"
            {...VERBATIM}
          />
          <datalist id={names}>
            {COMMON_EXCEPTIONS.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </div>
      )}
    </div>
  );
}

"use client";

import dynamic from "next/dynamic";
import type { ComponentType, ReactNode } from "react";
import type { KindId } from "@/exercises/exercise";
import { CheckpointField } from "./checkpoint-field";
import { ChoiceField } from "./choice-field";
import type { FieldProps } from "./field-props";
import { OutputField } from "./output-field";
import { RepairField } from "./repair-field";
import { SessionField } from "./session-field";

const FIELDS: { [Kind in KindId]: ComponentType<FieldProps<Kind>> } = {
  output: OutputField,
  choice: ChoiceField,
  session: SessionField,
  checkpoint: CheckpointField,
  arrows: dynamic(() => import("./arrows-field").then((loaded) => loaded.ArrowsField)),
  repair: RepairField,
};

/** The program and the means to answer it. */
export function AnswerField(props: FieldProps): ReactNode {
  const Field = FIELDS[props.question.kind] as ComponentType<FieldProps>;
  return (
    <div className="flex min-w-0 flex-col gap-5">
      <Field {...props} />
    </div>
  );
}

"use client";

import { type ReactNode, useState } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Sentence } from "@/components/ui/prose";
import type { State } from "@/engine/trace/state";
import { describeState } from "@/engine/trace/state-text";

export function StateList({ state }: { state: State }): ReactNode {
  return (
    <dl className="space-y-1 text-sm">
      {describeState(state).map(({ heading, lines }, index) => (
        <div key={index} className="space-y-1 pb-2">
          <dt className="font-medium">{heading}</dt>
          {lines.map((line) => (
            <dd key={line}>
              <Sentence text={line} />
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

export function StateText({ state }: { state: State }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Disclosure
      summary="The diagram in words"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      {open && <StateList state={state} />}
    </Disclosure>
  );
}

import { useEffect, useState, type ReactNode } from "react";
import type { Pictures } from "@/server/live/types";
import { Comparison } from "../diagram/comparison";
import { Stepper } from "../diagram/stepper";
import { Disclosure } from "../ui/disclosure";
import { Notice } from "../ui/notice";
import { request } from "../ui/request";
import { Waiting } from "../ui/waiting";

/** The commonest wrong picture beside Python's, and the stepper. */
export function ProjectedPictures({ roundId }: { roundId: string }): ReactNode {
  const [pictures, setPictures] = useState<Pictures | Error>();
  useEffect(() => {
    request<Pictures>("GET", `/api/live/${roundId}/pictures`).then(setPictures, setPictures);
  }, [roundId]);
  if (!pictures) return <Waiting>Drawing…</Waiting>;
  if (pictures instanceof Error) return <Notice tone="caution">{pictures.message}</Notice>;
  const { script, trace, divergence } = pictures;
  return (
    <div data-steps className="space-y-4 lg:[zoom:1.3]">
      {divergence && (
        <Comparison
          code={script}
          divergence={divergence}
          belief="If the commonest belief were true"
        />
      )}
      <Disclosure summary="Step through it" open={!divergence}>
        <Stepper code={script} trace={trace} />
      </Disclosure>
    </div>
  );
}

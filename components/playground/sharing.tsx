"use client";

import { FilePlus2, Link2, Presentation } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { TextField } from "@/components/ui/field";
import { LocalAddressNotice } from "@/components/ui/local-address-notice";
import { Notice } from "@/components/ui/notice";
import { useRequest } from "@/components/ui/use-request";
import type { Program } from "@/server/playground/source";

interface SharingProps extends Program {
  /** The step on show, if the program has been run. */
  step: number | null;
  canTeach: boolean;
}

/** Buttons for a wrapping row. The link takes a line of its own at the row's end. */
export function Sharing({ source, input, step, canTeach }: SharingProps): ReactNode {
  const { send, show, pending, error } = useRequest();
  const [shared, setShared] = useState<Program & { id: string }>();
  const id = shared?.source === source && shared.input === input ? shared.id : null;
  const path = id && `/p/${id}${step === null ? "" : `?step=${step + 1}`}`;

  async function share(): Promise<string | null> {
    if (id) return id;
    const reply = await send<{ id: string }>("POST", "/api/playground/shared", { source, input });
    if (reply) setShared({ source, input, id: reply.id });
    return reply?.id ?? null;
  }

  async function takeTo(page: string): Promise<void> {
    const program = await share();
    if (program) show(`${page}?program=${program}`);
  }

  return (
    <>
      <Button tone="quiet" className="px-2! sm:ml-auto" busy={pending} onClick={share}>
        {!pending && <Link2 aria-hidden />}
        Share
      </Button>
      {canTeach && (
        <>
          <Button
            tone="quiet"
            className="px-2!"
            onClick={() => pending || takeTo("/teach/exercises/new")}
          >
            <FilePlus2 aria-hidden />
            Make this an exercise
          </Button>
          <Button
            tone="quiet"
            className="px-2!"
            onClick={() => pending || takeTo("/teach/live/new")}
          >
            <Presentation aria-hidden />
            Ask it live
          </Button>
        </>
      )}
      {error && (
        <div className="w-full">
          <Notice tone="wrong">{error.message}</Notice>
        </div>
      )}
      {path && (
        <div className="grid w-full grid-cols-[minmax(0,1fr)_auto] items-start gap-2">
          <TextField
            label="Link to this program"
            hideLabel
            hint={
              step === null
                ? "It opens before the program has run, ready for a prediction."
                : `It opens at step ${step + 1}.`
            }
            readOnly
            autoFocus
            value={location.origin + path}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton text={path}>Copy</CopyButton>
          <div className="col-span-full empty:hidden">
            <LocalAddressNotice address={location.origin} />
          </div>
        </div>
      )}
    </>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { TextField } from "@/components/ui/field";
import { LocalAddressNotice } from "@/components/ui/local-address-notice";
import { Notice } from "@/components/ui/notice";
import { useRequest } from "@/components/ui/use-request";

interface LinkMakerProps extends ButtonLook {
  url: string;
  label: string;
  children: ReactNode;
}

/** Asks for a one-time link and shows it, which can be done only once. */
export function LinkMaker({ url, label, children, ...look }: LinkMakerProps): ReactNode {
  const { send, show, pending, error } = useRequest();
  const [link, setLink] = useState<string | null>(null);

  async function make(): Promise<void> {
    const reply = await send<{ path: string }>("POST", url);
    if (reply === null) return;
    setLink(location.origin + reply.path);
    show();
  }

  return (
    <div>
      <Button {...look} busy={pending} onClick={make}>
        {children}
      </Button>
      <div aria-live="polite" className="*:mt-3">
        {error && <Notice tone="wrong">{error.message}</Notice>}
        {link && (
          <div className="space-y-2">
            <TextField
              label={label}
              hint="It works once, within 14 days. Copy it now: it is not shown again."
              value={link}
              readOnly
              className="font-mono"
              onFocus={(event) => event.currentTarget.select()}
            />
            <CopyButton text={link} small>
              Copy link
            </CopyButton>
            <LocalAddressNotice address={link} />
          </div>
        )}
      </div>
    </div>
  );
}

"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { CopyButton } from "../../ui/copy-button";
import { Disclosure } from "../../ui/disclosure";
import { TextField } from "../../ui/field";
import { LocalAddressNotice } from "../../ui/local-address-notice";
import { QrCode } from "../qr-code";

const never = (): (() => void) => () => {};

export function ShareLink({ path }: { path: string }): ReactNode {
  const origin = useSyncExternalStore(
    never,
    () => location.origin,
    () => "",
  );
  return (
    <>
      <div className="flex flex-wrap items-end gap-2 *:first:flex-1 *:first:basis-60">
        <TextField
          hideLabel
          readOnly
          label="Link for learners"
          value={origin + path}
          onFocus={({ target }) => target.select()}
        />
        <CopyButton tone="primary" text={path}>
          Copy link
        </CopyButton>
      </div>
      <LocalAddressNotice address={origin} />
      <Disclosure summary="Show it to the room as a QR code">
        <QrCode text={origin + path} label="QR code of the link" className="w-full max-w-sm" />
      </Disclosure>
    </>
  );
}

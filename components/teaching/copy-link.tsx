"use client";

import { useEffect, useState, type ReactNode } from "react";
import { CopyButton } from "../ui/copy-button";
import { LocalAddressNotice } from "../ui/local-address-notice";

const SHOWN_MS = 10_000;

/** Copies a link for learners. A row of buttons has no room for a warning, so that one floats. */
export function CopyLink({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const [copied, setCopied] = useState("");
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(""), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <>
      <CopyButton small text={path} onCopy={setCopied}>
        {children}
      </CopyButton>
      <div className="pointer-events-none fixed inset-x-4 bottom-4 z-50 mx-auto max-w-lg rounded-lg shadow-lg empty:hidden">
        <LocalAddressNotice address={copied} />
      </div>
    </>
  );
}

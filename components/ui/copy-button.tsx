"use client";

import { Check, Copy } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";

/** Copies `text`; a path is copied as a full address. */
export function CopyButton({
  text,
  onCopy,
  children,
  ...look
}: {
  text: string;
  onCopy?: (whole: string) => void;
  children: ReactNode;
} & ButtonLook): ReactNode {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    const whole = text.startsWith("/") ? location.origin + text : text;
    try {
      await navigator.clipboard.writeText(whole);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      // Browsers keep the clipboard from pages served without TLS.
      window.prompt("Copy this:", whole);
    }
    onCopy?.(whole);
  }

  return (
    <Button {...look} onClick={copy}>
      {copied ? <Check aria-hidden /> : <Copy aria-hidden />}
      <span aria-live="polite">{copied ? "Copied" : children}</span>
    </Button>
  );
}

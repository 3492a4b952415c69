import { Download, Printer } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { SignInLink } from "@/server/rosters/sign-in-links";
import { Button } from "../../ui/button";
import { CopyButton } from "../../ui/copy-button";
import { LocalAddressNotice } from "../../ui/local-address-notice";
import { Notice } from "../../ui/notice";
import { counted } from "../counted";
import { QrCode } from "../qr-code";

/** More would take a browser too long to draw. */
const MOST_SLIPS = 600;

async function saveCsv(links: SignInLink[]): Promise<void> {
  const { linksCsv } = await import("./links-csv");
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(
    new Blob([linksCsv(links, location.origin)], { type: "text/csv" }),
  );
  anchor.download = "sign-in-links.csv";
  anchor.click();
}

/** Slips to cut apart and hand out. Its children are further actions. */
export function SignInSheet({
  courseName,
  links,
  children,
}: {
  courseName: string;
  links: SignInLink[];
  children: ReactNode;
}): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const printable = links.length <= MOST_SLIPS;
  const only = links.length === 1 ? links[0] : undefined;
  return (
    <div className="space-y-4">
      <div className="space-y-3 print:hidden">
        <h3 ref={heading} tabIndex={-1} className="font-semibold outline-none">
          {counted(links.length, "sign-in link")}
        </h3>
        <Notice tone="caution">
          Print or save {only ? "it" : "them"} now: a link is shown only once. Whoever opens it sets
          the account’s password, so give each to its owner alone.
        </Notice>
        <LocalAddressNotice address={location.origin} />
        <div className="flex flex-wrap gap-2">
          {only && <CopyButton text={only.path}>Copy link</CopyButton>}
          {printable && (
            <Button tone="primary" onClick={() => window.print()}>
              <Printer aria-hidden /> Print
            </Button>
          )}
          <Button onClick={() => saveCsv(links)}>
            <Download aria-hidden /> Save as CSV
          </Button>
          {children}
        </div>
      </div>
      <ul
        aria-label="Sign-in slips"
        className="grid gap-3 md:grid-cols-2 print:grid-cols-2 print:gap-0"
      >
        {(printable ? links : []).map(({ name, login, path }) => (
          <li
            key={path}
            className="flex min-w-0 break-inside-avoid items-start justify-between gap-3 rounded-xl border border-dashed border-line-strong bg-surface p-4 print:rounded-none"
          >
            <div className="min-w-0 space-y-1 text-sm wrap-anywhere">
              <p className="text-base font-semibold">{name}</p>
              <p className="text-muted">
                {courseName}. Open this link within 14 days and choose a password. After that, sign
                in as <span className="font-medium text-ink">{login}</span>.
              </p>
              <p className="font-mono text-xs">{location.origin + path}</p>
            </div>
            <QrCode text={location.origin + path} label={`The link for ${name}, to scan`} />
          </li>
        ))}
      </ul>
    </div>
  );
}

"use client";

import { Download, LoaderCircle, Plus, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass, ButtonLink } from "../ui/button";
import { PageHeader } from "../ui/page";
import { ImportResults } from "./import-results";
import { useImport } from "./use-import";

const FILE_BUTTON =
  "relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2";

/** The heading of the teacher's exercises, with its actions and what an import came to. */
export function ListHeader({ canExport }: { canExport: boolean }): ReactNode {
  const { rows, busy, start } = useImport();
  return (
    <>
      <PageHeader
        title="Your exercises"
        lead="Only you and your classes see them. Add them to a problem set to assign them."
        actions={
          <>
            <label className={buttonClass({ className: FILE_BUTTON })}>
              {busy ? (
                <LoaderCircle aria-hidden className="animate-spin" />
              ) : (
                <Upload aria-hidden />
              )}
              Import
              <input
                type="file"
                multiple
                accept=".md,.markdown,.txt,.zip,.png,.jpg,.jpeg,.gif,.webp,.svg"
                className="sr-only"
                onChange={({ target }) => {
                  start([...(target.files ?? [])]);
                  // So that choosing the same file again, once mended, counts as a change.
                  target.value = "";
                }}
              />
            </label>
            {canExport && (
              <a href="/api/exercises/export" className={buttonClass()}>
                <Download aria-hidden /> Export all
              </a>
            )}
            <ButtonLink tone="primary" href="/teach/exercises/new">
              <Plus aria-hidden /> New exercise
            </ButtonLink>
          </>
        }
      />
      {rows.length > 0 && <ImportResults rows={rows} busy={busy} />}
    </>
  );
}

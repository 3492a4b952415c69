"use client";

import { Download, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { FileButton } from "../teaching/file-button";
import { buttonClass, ButtonLink } from "../ui/button";
import { PageHeader } from "../ui/page";
import { ImportResults } from "./import-results";
import { useImport } from "./use-import";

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
            <FileButton
              multiple
              accept=".md,.markdown,.txt,.zip,.png,.jpg,.jpeg,.gif,.webp,.svg"
              busy={busy}
              onChosen={(...files) => start(files)}
            >
              Import
            </FileButton>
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

import { useRouter } from "next/navigation";
import { useState } from "react";
import type { Problem } from "@/exercises/types";
import type { ImportedFile } from "@/server/authoring/import";
import type { Saved } from "@/server/authoring/save";
import { request } from "../ui/request";

export interface ImportRow extends ImportedFile {
  /** Null while its check is still to come. */
  problems: Problem[] | null;
}

async function upload(file: File): Promise<ImportRow[]> {
  const url = `/api/exercises/import?name=${encodeURIComponent(file.name)}`;
  const { files } = await request<{ files: ImportedFile[] }>("POST", url, file).catch(
    ({ message }: Error) => ({
      files: [{ file: file.name, outcome: "refused" as const, id: null, note: message }],
    }),
  );
  const isDraft = ({ outcome }: ImportedFile) => outcome === "added" || outcome === "updated";
  return files.map((each) => ({ ...each, problems: isDraft(each) ? null : [] }));
}

function check({ id }: ImportRow): Promise<Problem[]> {
  return request<Saved>("POST", `/api/exercises/${id}/draft`).then(
    ({ problems }) => problems,
    ({ message }: Error) => [{ line: null, message }],
  );
}

/** Uploads files, then has each exercise in them checked in turn. */
export function useImport(): { rows: ImportRow[]; busy: boolean; start: (files: File[]) => void } {
  const router = useRouter();
  const [rows, setRows] = useState<ImportRow[]>([]);
  const [busy, setBusy] = useState(false);

  async function run(files: File[]): Promise<void> {
    let all: ImportRow[] = [];
    setBusy(true);
    setRows(all);
    // An image goes into the exercises that are there when it comes.
    const isImage = ({ type }: File) => Number(type.startsWith("image/"));
    for (const file of files.toSorted((a, b) => isImage(a) - isImage(b))) {
      const isListed = ({ id }: ImportRow) => id !== null && all.some((row) => row.id === id);
      const added = (await upload(file)).filter((row) => !(isImage(file) && isListed(row)));
      setRows((all = [...all, ...added]));
    }
    for (const [index, row] of all.entries()) {
      if (row.problems) continue;
      setRows((all = all.with(index, { ...row, problems: await check(row) })));
    }
    setBusy(false);
    router.refresh();
  }

  return { rows, busy, start: (files) => void (busy || run(files)) };
}

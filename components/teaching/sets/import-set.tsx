"use client";

import type { ReactNode } from "react";
import { Notice } from "../../ui/notice";
import { useRequest } from "../../ui/use-request";
import { FileButton } from "../file-button";

export function ImportSet(): ReactNode {
  const { send, show, pending, error } = useRequest();

  async function upload(file: File): Promise<void> {
    const set = await send<{ id: string }>("POST", "/api/sets/import", file);
    if (set) show(`/teach/sets/${set.id}`);
  }

  return (
    <div className="max-w-sm space-y-2">
      <FileButton busy={pending} onChosen={upload}>
        Import a set
      </FileButton>
      {error && <Notice tone="wrong">{error.message}</Notice>}
    </div>
  );
}

"use client";

import { LoaderCircle } from "lucide-react";
import { useRouter } from "next/navigation";
import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Saved } from "@/server/authoring/save";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useRequest } from "../ui/use-request";
import { AddImage } from "./add-image";
import { Findings } from "./findings";
import { FormatHelp } from "./format-help";
import { MarkedEditor, type EditorHandle } from "./marked-editor";
import { PreviewPane } from "./preview-pane";
import { usePreview } from "./use-preview";
import { useUnsavedText } from "./use-unsaved-text";

interface ExerciseEditorProps {
  accountId: string;
  /** Tells this text from the account's other unsaved ones. */
  place: string;
  initial: string;
  /** What the server holds. Null until the first save. */
  stored: { id: string; text: string; isDraft: boolean; usable: boolean } | null;
}

function standing({ stored }: Pick<ExerciseEditorProps, "stored">, text: string): string {
  if (!stored) return "Not saved yet.";
  if (text !== stored.text) return "Unsaved changes.";
  if (!stored.isDraft) return "Saved, and ready to assign.";
  return `Saved as a draft. ${stored.usable ? "The last sound version stays in use." : "It cannot be assigned yet."}`;
}

export function ExerciseEditor({
  accountId,
  place,
  initial,
  stored,
}: ExerciseEditorProps): ReactNode {
  const { text, restored, edit, settle } = useUnsavedText(`${accountId}.${place}`, initial);
  const [variant, setVariant] = useState(0);
  const live = usePreview(text, variant, stored?.id ?? null);
  const { send, show, pending, error } = useRequest();
  const [leaving, setLeaving] = useState(false);
  const router = useRouter();
  const editor = useRef<EditorHandle>(null);
  const hasProblems = Boolean(live.preview?.problems.length);

  async function save(): Promise<void> {
    if (pending || leaving) return;
    const url = stored ? `/api/exercises/${stored.id}` : "/api/exercises";
    const saved = await send<Saved>(stored ? "PUT" : "POST", url, { markdown: text });
    if (!saved) return;
    settle(text, `${accountId}.${saved.id}`);
    if (place === saved.id) return show();
    // Going back must not lead to a page whose Save makes a second exercise.
    setLeaving(true);
    router.replace(`/teach/exercises/${saved.id}`);
  }

  function saveByKey(event: KeyboardEvent): void {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void save();
  }

  return (
    <div className="grid items-start gap-x-8 gap-y-6 lg:grid-cols-2" onKeyDown={saveByKey}>
      <div className="min-w-0 space-y-3 lg:sticky lg:top-4">
        <div className="flex items-center gap-3">
          <Button tone="primary" className="shrink-0" busy={pending || leaving} onClick={save}>
            {hasProblems ? "Save as a draft" : "Save"}
          </Button>
          <p role="status" className="flex-1 text-sm text-muted">
            {standing({ stored }, text)}
          </p>
          {live.pending && (
            <LoaderCircle
              role="img"
              aria-label="Checking"
              className="size-4 shrink-0 animate-spin text-muted"
            />
          )}
        </div>
        {error && <Notice tone="wrong">{error.message}</Notice>}
        {restored && (
          <Notice>
            <p>This is the text that you left unsaved in this browser.</p>
            <Button small onClick={() => edit(initial)}>
              Discard those changes
            </Button>
          </Notice>
        )}
        <MarkedEditor ref={editor} value={text} onChange={edit} preview={live.preview} />
        <AddImage onAdd={(change) => editor.current?.change(change)} />
      </div>
      <div className="min-w-0 space-y-6">
        <Findings live={live} onLine={(line) => editor.current?.goToLine(line)} />
        <PreviewPane live={live} variant={variant} onVariant={setVariant} />
        <FormatHelp />
      </div>
    </div>
  );
}

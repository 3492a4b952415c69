import { useEffect, useRef, useState } from "react";
import type { ProblemSet } from "@/server/sets/sets";
import { useRequest } from "../../ui/use-request";

type Draft = Pick<ProblemSet, "title" | "items">;

interface SavedSet extends Draft {
  change: (change: Partial<Draft>) => void;
  saving: boolean;
  problem: string | null;
}

/** Saves every change, one request at a time, so that a slow early one cannot undo a later one. */
export function useSavedSet({ id, title, items }: ProblemSet): SavedSet {
  const [draft, setDraft] = useState<Draft>({ title, items });
  const [saving, setSaving] = useState(false);
  const unsaved = useRef<Draft | null>(null);
  const { send, show, error } = useRequest();

  useEffect(() => {
    if (!saving && !error) return;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [saving, error]);

  async function change(changed: Partial<Draft>): Promise<void> {
    const running = unsaved.current !== null;
    unsaved.current = { ...draft, ...changed };
    setDraft(unsaved.current);
    if (running) return;
    setSaving(true);
    for (let sent: Draft | null = null; sent !== unsaved.current;) {
      sent = unsaved.current;
      await send("PATCH", `/api/sets/${id}`, sent);
    }
    unsaved.current = null;
    setSaving(false);
    show();
  }

  return { ...draft, change, saving, problem: error?.message ?? null };
}

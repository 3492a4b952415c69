"use client";

import { useEffect } from "react";

/** For `npm run dev`: reloads the page when an exercise is edited or the server has restarted. */
export function ReloadOnEdit(): null {
  useEffect(() => {
    const edits = new EventSource("/_next/content-edits");
    const reload = (): void => location.reload();
    edits.onmessage = reload;
    edits.onerror = () => (edits.onopen = reload);
    return () => edits.close();
  }, []);
  return null;
}

import { useState, useSyncExternalStore } from "react";

const neverChanges = () => () => {};

/** Storage may be full or switched off, and the playground works without it. */
function withStorage<T>(act: (storage: Storage) => T): T | null {
  try {
    return act(sessionStorage);
  } catch {
    return null;
  }
}

/** A text that is being edited. It outlives a reload, but not the tab. */
export function useDraft(place: string, initial: string): [string, (text: string) => void] {
  const key = `namesake.playground.${place}`;
  const saved = useSyncExternalStore(
    neverChanges,
    () => withStorage((storage) => storage.getItem(key)),
    () => null,
  );
  const [edited, setEdited] = useState<string>();
  function setText(text: string): void {
    setEdited(text);
    withStorage((storage) => storage.setItem(key, text));
  }
  return [edited ?? saved ?? initial, setText];
}

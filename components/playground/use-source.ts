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

/** The program being edited. It outlives a reload, but not the tab. */
export function useSource(place: string, initial: string): [string, (source: string) => void] {
  const key = `namesake.playground.${place}`;
  const saved = useSyncExternalStore(
    neverChanges,
    () => withStorage((storage) => storage.getItem(key)),
    () => null,
  );
  const [edited, setEdited] = useState<string>();
  function setSource(source: string): void {
    setEdited(source);
    withStorage((storage) => storage.setItem(key, source));
  }
  return [edited ?? saved ?? initial, setSource];
}

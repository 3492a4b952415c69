import { useState, useSyncExternalStore } from "react";

const neverChanges = () => () => {};

/** Storage may be full or switched off, and the editor works without it. */
function withStorage<T>(act: (storage: Storage) => T): T | null {
  try {
    return act(localStorage);
  } catch {
    return null;
  }
}

interface UnsavedText {
  text: string;
  /** It was left from an earlier visit, and has not been touched since. */
  restored: boolean;
  edit: (text: string) => void;
  /** Call it once the server holds `saved`. What was typed meanwhile is kept, under `place`. */
  settle: (saved: string, place: string) => void;
}

/** Text that outlives a closed tab or an ended sign-in. `place` must name the account. */
export function useUnsavedText(place: string, initial: string): UnsavedText {
  const keyOf = (name: string) => `namesake.authoring.${name}`;
  const read = () => withStorage((storage) => storage.getItem(keyOf(place)));
  const left = useSyncExternalStore(neverChanges, read, () => null);
  const [edited, setEdited] = useState<string>();
  const text = edited ?? left ?? initial;
  return {
    text,
    restored: edited === undefined && text !== initial,
    edit(next) {
      setEdited(next);
      withStorage((storage) =>
        next === initial ? storage.removeItem(keyOf(place)) : storage.setItem(keyOf(place), next),
      );
    },
    settle(saved, next) {
      setEdited((latest) => latest ?? saved);
      const kept = read();
      withStorage((storage) => {
        storage.removeItem(keyOf(place));
        if (kept !== null && kept !== saved) storage.setItem(keyOf(next), kept);
      });
    },
  };
}

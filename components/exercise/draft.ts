const PREFIX = "namesake.draft.";
const KEEP_MS = 14 * 24 * 60 * 60 * 1000;

export interface Draft {
  answer: unknown;
  confidence: "sure" | "guessing" | null;
  hintsUsed: number;
  /** The idempotency key, once the answer was sent and until it is acknowledged. */
  sentAs: string | null;
}

export interface DraftPlace {
  /** The signed-in account, if any. */
  accountId: string | null;
  question: string;
}

/**
 * An account's drafts outlive its sign-in but are filed under it, so the next person at the
 * computer is not shown them. Without an account they last only as long as the tab.
 */
function withStore<T>(place: DraftPlace, act: (store: Storage, key: string) => T): T | null {
  try {
    const store = place.accountId ? localStorage : sessionStorage;
    return act(store, `${PREFIX}${place.accountId ?? "guest"}.${place.question}`);
  } catch {
    // Storage may be full or switched off; answering must work without it.
    return null;
  }
}

function read(store: Storage, key: string): (Draft & { savedAt: number }) | null {
  return JSON.parse(store.getItem(key) ?? "null");
}

export function loadDraft(place: DraftPlace): Draft | null {
  withStore(place, (store) => {
    for (const key of Object.keys(store).filter((name) => name.startsWith(PREFIX))) {
      if ((read(store, key)?.savedAt ?? 0) < Date.now() - KEEP_MS) store.removeItem(key);
    }
  });
  return withStore(place, read);
}

export function saveDraft(place: DraftPlace, draft: Draft): void {
  withStore(place, (store, key) =>
    store.setItem(key, JSON.stringify({ ...draft, savedAt: Date.now() })),
  );
}

export function dropDraft(place: DraftPlace): void {
  withStore(place, (store, key) => store.removeItem(key));
}

import { LRUCache } from "lru-cache";

interface Memo<T> {
  (key: string, compute: () => Promise<T>): Promise<T>;
  /** The result if it is there already, without waiting for it. */
  peek(key: string): Promise<T | undefined>;
}

// Next loads a module once for each kind of route, and a page should warm the route it posts to.
const shared = globalThis as { namesakeMemos?: Map<string, LRUCache<string, Promise<unknown>>> };

/**
 * Remembers results that never change, so it needs no word from other servers. Callers who ask at
 * the same time share one computation, and a failure is forgotten.
 */
export function memo<T>(name: string, max: number): Memo<T> {
  const caches = (shared.namesakeMemos ??= new Map());
  if (!caches.has(name)) caches.set(name, new LRUCache({ max }));
  const cache: LRUCache<string, Promise<T>> = caches.get(name);
  const remember = (key: string, compute: () => Promise<T>): Promise<T> => {
    const known = cache.get(key);
    if (known) return known;
    const result = compute();
    cache.set(key, result);
    result.catch(() => cache.delete(key));
    return result;
  };
  // `race` gives the cached promise's value only if it has settled, and undefined otherwise.
  const peek = (key: string): Promise<T | undefined> => Promise.race([cache.get(key), undefined]);
  return Object.assign(remember, { peek });
}

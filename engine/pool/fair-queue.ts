import { LRUCache } from "lru-cache";

const HALF_LIFE_MS = 30_000;

/**
 * A bounded queue in which the owner who has lately used the least time goes next, so that one
 * person's endless loops delay that person most.
 */
export class FairQueue<Item> {
  private readonly waiting = new Map<string, Item[]>();
  private readonly usage = new LRUCache<string, { ms: number; at: number }>({ max: 10_000 });
  private size = 0;

  constructor(
    private readonly capacity: number,
    private readonly capacityPerOwner: number,
  ) {}

  /** False if there is no room. */
  offer(owner: string, item: Item): boolean {
    const items = this.waiting.get(owner) ?? [];
    if (this.size >= this.capacity || items.length >= this.capacityPerOwner) return false;
    items.push(item);
    this.waiting.set(owner, items);
    this.size++;
    return true;
  }

  take(now: number): Item | undefined {
    let next: { owner: string; used: number; item: Item | undefined } | undefined;
    for (const [owner, [item]] of this.waiting) {
      const used = this.used(owner, now);
      if (!next || used < next.used) next = { owner, used, item };
    }
    if (next?.item !== undefined) this.remove(next.owner, next.item);
    return next?.item;
  }

  /** False if the item no longer waits. */
  remove(owner: string, item: Item): boolean {
    const items = this.waiting.get(owner) ?? [];
    const index = items.indexOf(item);
    if (index < 0) return false;
    items.splice(index, 1);
    this.size--;
    // Going to the back makes owners with equal use take turns.
    this.waiting.delete(owner);
    if (items.length > 0) this.waiting.set(owner, items);
    return true;
  }

  charge(owner: string, ms: number, now: number): void {
    this.usage.set(owner, { ms: this.used(owner, now) + ms, at: now });
  }

  private used(owner: string, now: number): number {
    const usage = this.usage.peek(owner);
    return usage ? usage.ms * 0.5 ** ((now - usage.at) / HALF_LIFE_MS) : 0;
  }
}

import type { Pointer } from "../sandbox/cpython";
import type { Tracked } from "./graph";
import type { Heap } from "./heap";
import { GC_LINK, OBJECT, TYPE } from "./layout";

const DESTROYED = 1;

interface LifetimeListener {
  began(object: Tracked): void;
  /** Whatever lay at `address` is gone, or is about to go. */
  ended(address: Pointer, object: Tracked | undefined): void;
}

/** Which object lives at each address. CPython reports every object that it makes or destroys. */
export class Lifetimes {
  listener: LifetimeListener | null = null;
  lastId = 0;
  private readonly living = new Map<Pointer, Tracked>();
  /** Reported as destroyed, but `__del__` may be running, and may keep the object alive. */
  private readonly finalizing = new Set<Tracked>();
  private ended: Tracked[] = [];

  constructor(private readonly heap: Heap) {}

  find(address: Pointer): Tracked | undefined {
    return this.living.get(address);
  }

  isReadable(object: Tracked): boolean {
    return object.alive && !this.finalizing.has(object);
  }

  begin(address: Pointer, room: number): Tracked {
    const object: Tracked = {
      id: ++this.lastId,
      address,
      alive: true,
      room,
      description: null,
      slots: [],
      type: this.heap.fixed(address + OBJECT.type),
      ownClass: undefined,
      holders: null,
      stale: false,
    };
    this.living.set(address, object);
    this.listener?.began(object);
    return object;
  }

  report(address: Pointer, event: number): void {
    const { heap } = this;
    heap.forget(address);
    const object = this.living.get(address);
    this.listener?.ended(address, object);
    if (!object) return;
    if (event !== DESTROYED) {
      if (this.finalizing.has(object) && this.isCollectable(address))
        this.finalizing.delete(object);
      else this.end(object);
    } else if (heap.fixed(heap.fixed(address + OBJECT.type) + TYPE.finalize)) {
      this.finalizing.add(object);
    } else this.end(object);
  }

  end(object: Tracked): void {
    object.alive = false;
    this.living.delete(object.address);
    this.finalizing.delete(object);
    this.ended.push(object);
  }

  /** Those that have ended since the last call. */
  takeEnded(): Tracked[] {
    for (const object of this.finalizing) if (!this.isCollectable(object.address)) this.end(object);
    const { ended } = this;
    this.ended = [];
    return ended;
  }

  /** An object stays in the collector's list throughout `__del__`, and leaves it when freed. */
  private isCollectable(address: Pointer): boolean {
    const { words } = this.heap.memory;
    const follow = (field: Pointer): Pointer => (words[field >>> 2] ?? 0) & ~GC_LINK.flags;
    const link = address + OBJECT.gcLink;
    return follow(link) !== 0 && follow(follow(link) + GC_LINK.previous) === link;
  }
}

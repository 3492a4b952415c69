import type { Memory } from "../sandbox/memory";
import type { Spans } from "./heap";
import { WORD } from "./layout";

const PAGE_WORDS = 512;
const PAGE_BYTES = WORD * PAGE_WORDS;
const PAGES_PER_BLOCK = 32;
const BLOCK_WORDS = PAGE_WORDS * PAGES_PER_BLOCK;
/** How many checks a page stays busy after it last changed. */
const BUSY_CHECKS = 4;
const SPARE_COPIES = 16;
/** Up to this many, looking at their words is quicker than comparing their whole page. */
const FEW_READERS = 2;

/** Left by the last trace. Making them anew is a good part of a short trace's time. */
const spareCopies: Uint32Array[] = [];

/** A copy of one part of memory, kept up to date from page `low` to just before page `high`. */
interface Block<Reader> {
  firstPage: number;
  words: Uint32Array;
  bytes: Buffer;
  low: number;
  high: number;
  readers: (Map<Reader, Spans> | undefined)[];
  /** Pages that have changed lately, and at which check. */
  busy: Map<number, number>;
}

/**
 * Finds whose words in memory have changed. Reading every object again at every step would make a
 * trace quadratic, so memory is compared with a copy first, at the speed of `memcmp`.
 */
export class ChangeDetector<Reader> {
  private readonly blocks = new Map<number, Block<Reader>>();
  private readonly spansOf = new Map<Reader, Spans>();
  private checks = 0;

  constructor(private readonly memory: Memory) {}

  /** Replaces what `reader` watched. Python must not have run since the last call of `changed`. */
  watch(reader: Reader, spans: Spans): void {
    const before = this.spansOf.get(reader);
    if (before?.length === spans.length && before.every((word, at) => word === spans[at])) return;
    if (before) this.forget(reader);
    this.spansOf.set(reader, spans);
    for (let span = 0; span < spans.length; span += 2) {
      const end = spans[span + 1] ?? 0;
      for (let start = spans[span] ?? end; start < end;) {
        const page = Math.floor(start / PAGE_WORDS);
        const stop = Math.min(end, (page + 1) * PAGE_WORDS);
        const readers = this.readersOf(page);
        const known = readers.get(reader);
        if (known) known.push(start, stop);
        else readers.set(reader, [start, stop]);
        start = stop;
      }
    }
  }

  forget(reader: Reader): void {
    const spans = this.spansOf.get(reader) ?? [];
    for (let span = 0; span < spans.length; span += 2) {
      const [start = 0, end = 0] = [spans[span], spans[span + 1]];
      for (let page = Math.floor(start / PAGE_WORDS); page * PAGE_WORDS < end; page++) {
        this.readersOf(page).delete(reader);
      }
    }
    this.spansOf.delete(reader);
  }

  /** Adds the readers whose words have changed since the last call. */
  changed(found: Set<Reader>): void {
    this.checks++;
    for (const block of this.blocks.values()) {
      // With the busy pages out of the way, one comparison usually clears the rest of the block.
      for (const [page, check] of block.busy) {
        if (check < this.checks - BUSY_CHECKS) block.busy.delete(page);
        else this.search(block, page, page + 1, found);
      }
      if (block.busy.size < block.high - block.low)
        this.search(block, block.low, block.high, found);
    }
  }

  /** The wanted readers whose words have changed since the last call of `changed`. */
  peek<Wanted extends Reader>(isWanted: (reader: Reader) => reader is Wanted): Set<Wanted> {
    const found = new Set<Wanted>();
    for (const block of this.blocks.values()) {
      const origin = block.firstPage * PAGE_WORDS;
      for (let page = block.low; page < block.high; page++) {
        const readers = block.readers[page - block.firstPage];
        if (!readers || (readers.size > FEW_READERS && this.isUnchanged(block, page, page + 1)))
          continue;
        readers.forEach((spans, reader) => {
          if (isWanted(reader) && differs(spans, this.memory.words, block.words, origin))
            found.add(reader);
        });
      }
    }
    return found;
  }

  /** Forgets every reader. */
  close(): void {
    for (const { words } of this.blocks.values())
      if (spareCopies.length < SPARE_COPIES) spareCopies.push(words);
    this.blocks.clear();
    this.spansOf.clear();
  }

  private isUnchanged({ bytes, firstPage }: Block<Reader>, low: number, high: number): boolean {
    const start = low * PAGE_BYTES;
    const end = high * PAGE_BYTES;
    const origin = firstPage * PAGE_BYTES;
    return bytes.compare(this.memory.bytes, start, end, start - origin, end - origin) === 0;
  }

  private search(block: Block<Reader>, low: number, high: number, found: Set<Reader>): void {
    if (this.isUnchanged(block, low, high)) return;
    if (high - low > 1) {
      const middle = (low + high) >>> 1;
      this.search(block, low, middle, found);
      return this.search(block, middle, high, found);
    }
    const origin = block.firstPage * PAGE_WORDS;
    block.readers[low - block.firstPage]?.forEach((spans, reader) => {
      if (differs(spans, this.memory.words, block.words, origin)) found.add(reader);
    });
    block.busy.set(low, this.checks);
    this.copy(block, low, high);
  }

  private copy(block: Block<Reader>, low: number, high: number): void {
    const words = this.memory.words.subarray(low * PAGE_WORDS, high * PAGE_WORDS);
    block.words.set(words, (low - block.firstPage) * PAGE_WORDS);
  }

  private readersOf(page: number): Map<Reader, Spans> {
    const firstPage = page - (page % PAGES_PER_BLOCK);
    let block = this.blocks.get(firstPage);
    if (!block) {
      const words = spareCopies.pop() ?? new Uint32Array(BLOCK_WORDS);
      const bytes = Buffer.from(words.buffer);
      block = { firstPage, words, bytes, low: page, high: page, readers: [], busy: new Map() };
      this.blocks.set(firstPage, block);
    }
    if (page < block.low) this.copy(block, page, block.low);
    if (page >= block.high) this.copy(block, block.high, page + 1);
    block.low = Math.min(block.low, page);
    block.high = Math.max(block.high, page + 1);
    return (block.readers[page - firstPage] ??= new Map());
  }
}

function differs(spans: Spans, now: Uint32Array, copy: Uint32Array, origin: number): boolean {
  for (let span = 0; span < spans.length; span += 2) {
    const end = spans[span + 1] ?? 0;
    for (let word = spans[span] ?? end; word < end; word++) {
      if (copy[word - origin] !== now[word]) return true;
    }
  }
  return false;
}

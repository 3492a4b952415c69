import type { Memory } from "../sandbox/memory";
import type { Spans } from "./heap";

const PAGE_WORDS = 1024;
const PAGE_BYTES = 4 * PAGE_WORDS;

interface Page<Reader> {
  index: number;
  words: Uint32Array;
  bytes: Buffer;
  readers: Map<Reader, Spans>;
}

/**
 * Finds whose words in memory have changed. Reading every object again at every step would make a
 * trace quadratic, so pages are compared with a copy first, at the speed of `memcmp`.
 */
export class ChangeDetector<Reader> {
  private readonly pages = new Map<number, Page<Reader>>();
  private readonly pagesOf = new Map<Reader, Page<Reader>[]>();

  constructor(private readonly memory: Memory) {}

  /** Replaces what `reader` watched. Python must not have run since the last call of `changed`. */
  watch(reader: Reader, spans: Spans): void {
    this.forget(reader);
    if (spans.length === 0) return;
    const pages: Page<Reader>[] = [];
    for (let span = 0; span < spans.length; span += 2) {
      const end = spans[span + 1] ?? 0;
      for (let start = spans[span] ?? end; start < end;) {
        const page = this.page(Math.floor(start / PAGE_WORDS));
        const stop = Math.min(end, (page.index + 1) * PAGE_WORDS);
        const known = page.readers.get(reader);
        if (known) known.push(start, stop);
        else {
          page.readers.set(reader, [start, stop]);
          pages.push(page);
        }
        start = stop;
      }
    }
    this.pagesOf.set(reader, pages);
  }

  forget(reader: Reader): void {
    this.pagesOf.get(reader)?.forEach((page) => page.readers.delete(reader));
    this.pagesOf.delete(reader);
  }

  /** Adds the readers whose words have changed since the last call. */
  changed(found: Set<Reader>): void {
    const { bytes, words } = this.memory;
    for (const page of this.pages.values()) {
      const start = page.index * PAGE_BYTES;
      if (page.readers.size === 0) this.pages.delete(page.index);
      else if (page.bytes.compare(bytes, start, start + PAGE_BYTES) !== 0) {
        page.readers.forEach((spans, reader) => differs(page, spans, words) && found.add(reader));
        page.bytes.set(bytes.subarray(start, start + PAGE_BYTES));
      }
    }
  }

  private page(index: number): Page<Reader> {
    let page = this.pages.get(index);
    if (!page) {
      const words = this.memory.words.slice(index * PAGE_WORDS, (index + 1) * PAGE_WORDS);
      page = { index, words, bytes: Buffer.from(words.buffer), readers: new Map() };
      this.pages.set(index, page);
    }
    return page;
  }
}

function differs({ index, words }: Page<unknown>, spans: Spans, now: Uint32Array): boolean {
  const first = index * PAGE_WORDS;
  for (let span = 0; span < spans.length; span += 2) {
    const end = spans[span + 1] ?? 0;
    for (let word = spans[span] ?? end; word < end; word++) {
      if (words[word - first] !== now[word]) return true;
    }
  }
  return false;
}

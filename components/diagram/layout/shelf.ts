import type { Span } from "./appearances";

const SCENES_PER_PAGE = 32;

interface Booking extends Span {
  top: number;
  bottom: number;
}

/** One column's height, let out over time: two things share a place only if they never meet. */
export class Shelf {
  private readonly pages: Booking[][] = [];

  /** Takes the first free place at or below `wanted`, and returns its top. */
  book({ first, last }: Span, wanted: number, height: number): number {
    const pages: Booking[][] = [];
    for (let page = Math.floor(first / SCENES_PER_PAGE); page * SCENES_PER_PAGE <= last; page++) {
      pages.push((this.pages[page] ??= []));
    }
    const rivals: Booking[] = [];
    for (const page of pages) {
      for (const other of page) {
        if (other.first <= last && first <= other.last && other.bottom > wanted) rivals.push(other);
      }
    }
    rivals.sort((a, b) => a.top - b.top);
    let top = wanted;
    for (const rival of rivals) {
      if (rival.top >= top + height) break;
      top = Math.max(top, rival.bottom);
    }
    const booking = { first, last, top, bottom: top + height };
    for (const page of pages) page.push(booking);
    return top;
  }
}

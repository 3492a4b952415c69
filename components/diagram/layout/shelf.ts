import { overlap, type Span } from "./appearances";

const SCENES_PER_PAGE = 32;

export interface Request extends Span {
  left: number;
  right: number;
  height: number;
}

interface Booking extends Request {
  top: number;
}

/** Gives out places in the picture. Two things share a place only if no scene shows both. */
export class Shelf {
  private readonly pages: Booking[][] = [];

  /** Takes the first free place at or below `wanted`, and returns its top. */
  book(request: Request, wanted: number): number {
    const { first, last, left, right, height } = request;
    const pages: Booking[][] = [];
    for (let page = Math.floor(first / SCENES_PER_PAGE); page * SCENES_PER_PAGE <= last; page++) {
      pages.push((this.pages[page] ??= []));
    }
    const rivals: Booking[] = [];
    for (const page of pages) {
      for (const other of page) {
        const isInTheWay =
          other.left < right && left < other.right && other.top + other.height > wanted;
        if (isInTheWay && overlap(other, request)) rivals.push(other);
      }
    }
    rivals.sort((a, b) => a.top - b.top);
    let top = wanted;
    for (const rival of rivals) {
      if (rival.top >= top + height) break;
      top = Math.max(top, rival.top + rival.height);
    }
    const booking = { first, last, left, right, height, top };
    for (const page of pages) page.push(booking);
    return top;
  }
}

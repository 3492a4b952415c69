export interface Paged<T> {
  rows: T[];
  /** From 1. */
  page: number;
  pages: number;
  total: number;
}

/** What a list's address asks for. Any of it may be nonsense. */
export interface ListQuery {
  page?: string;
  /** Part of a name. */
  q?: string;
  sort?: string;
  /** A section's id or name. */
  section?: string;
}

const PAGE_SIZE = 40;

/** A page past either end is the nearest that exists. */
export function pageOf<T>(all: readonly T[], asked?: string, size = PAGE_SIZE): Paged<T> {
  const pages = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(asked)) || 1));
  return { rows: all.slice((page - 1) * size, page * size), page, pages, total: all.length };
}

function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Ignores letter case, accents and the order of words. */
export function named<T extends { name: string }>(all: readonly T[], search = ""): T[] {
  const words = fold(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  return all.filter(({ name }) => words.every((word) => fold(name).includes(word)));
}

/** Of a repeated parameter, the first. */
export function singleValues(
  searchParams: Record<string, string | string[] | undefined>,
): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(searchParams).map(([name, value]) => [name, [value].flat()[0]]),
  );
}

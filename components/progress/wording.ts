export function percent(share: number | null): string {
  return share === null ? "–" : `${Math.round(share * 100)}%`;
}

/** For a page's title or a tooltip, where code cannot be set apart. */
export function plain(title: string): string {
  return title.replaceAll("`", "");
}

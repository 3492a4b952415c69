export function percent(share: number | null): string {
  return share === null ? "–" : `${Math.round(share * 100)}%`;
}

/** "1 learner", "1,200 learners". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** For a page's title or a tooltip, where code cannot be set apart. */
export function plain(title: string): string {
  return title.replaceAll("`", "");
}

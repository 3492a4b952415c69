/**
 * Before a new exercise, practice may show a near twin, a round's recap and a lesson's offer, in
 * that order. Skipping one skips those before it.
 */
export function practicePath(skip: "twin" | "recap" | "lesson", after?: string): string {
  return `/practice?${new URLSearchParams({ skip, ...(after && { after }) })}`;
}

/** A lesson that leads back into practice. */
export function lessonPath(topic: string): string {
  return `/topics/${topic}?from=practice`;
}

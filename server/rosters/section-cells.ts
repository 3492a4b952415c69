/** How Canvas ("A, B, and C") and Moodle ("A, B") join a learner's sections in one cell. */
const JOINT = /\s*[,;]\s*(?:and\s+)?|\s+and\s+/g;

/** A longer cell is no list of sections, and trying every joint in it would be slow. */
const LONGEST = 500;

/**
 * A section's own name may hold a comma or an "and", as in "Data and Society A". So a cell is split
 * only where one side is known to be a section: it fills a cell by itself, or the class has it.
 */
export function sectionsIn(cell: string, known: ReadonlySet<string>): string[] {
  const isKnown = (name: string) => known.has(name.toLowerCase());
  for (const { index, 0: joint } of cell.length > LONGEST ? [] : cell.matchAll(JOINT)) {
    const [left, right] = [cell.slice(0, index), cell.slice(index + joint.length)];
    if (isKnown(left) || isKnown(right))
      return [...sectionsIn(left, known), ...sectionsIn(right, known)];
  }
  return cell ? [cell] : [];
}

import { isSameRow } from "./header";
import { foldList, foldText } from "./heading-role";
import { isWithdrawn } from "./left-out";
import { LEARNER_BLOCKS, STAFF_BLOCKS } from "./left-out-words";
import type { Layout, Row } from "./types";

/** The rows under a heading such as "Section 2" or "Dropped students". */
interface Block {
  heading: Row;
  title: string;
  holds: "section" | "learners" | "left out";
}

const [STAFF, LEARNERS] = [new Set(foldList(STAFF_BLOCKS)), new Set(foldList(LEARNER_BLOCKS))];
const SECTION =
  /^(section|lab|group|tutorial|recitation|gruppe|übung|groupe|grupo|sección|turma):? (\S*\d|\p{L}(?![\p{L}.]))/iu;

const isAlone = ({ cells }: Row): boolean => cells.filter(Boolean).length === 1;

function blockFrom(heading: Row): Block | null {
  const text = isAlone(heading) ? (heading.cells.find(Boolean) ?? "") : "";
  if (!text || text.length > 80 || text.includes("@")) return null;
  const title = text.replace(/^[-=*# ]+|[-=*: ]+$/g, "");
  const words = foldText(title).replace(/\d+$/, "");
  if (STAFF.has(words) || isWithdrawn(title.replace(/\b(students|learners)\b/i, "")))
    return { heading, title, holds: "left out" };
  if (LEARNERS.has(words)) return { heading, title, holds: "learners" };
  return SECTION.test(title) ? { heading, title, holds: "section" } : null;
}

export function isBlockHeading(row: Row): boolean {
  return blockFrom(row) !== null;
}

/** The block of each row that is in one. A heading is in its own. */
export function findBlocks(rows: Row[], { header, roles }: Layout): Map<Row, Block> {
  const headings = rows.map(blockFrom);
  const blocks = new Map<Row, Block>();
  // With no heading further down, one at the top is the title of the whole list.
  const top = header?.number ?? rows[0]?.number ?? 0;
  if (!headings.some((block) => block && block.heading.number > top)) return blocks;

  let [open, members]: [Block | null, number] = [null, 0];
  for (const [index, row] of rows.entries()) {
    const isHeader = header !== null && isSameRow(row, header);
    const followsGap = row.number > (rows[index - 1]?.number ?? 0) + 1;
    const mayBeHeading = roles.length > 1 && isAlone(row);
    // The next heading may be in words that we do not know. Any break ends the leaving out.
    if (open?.holds === "left out" && members > 0 && (isHeader || followsGap || mayBeHeading))
      open = null;
    const started = headings[index];
    if (started) [open, members] = [started, 0];
    else if (!isHeader) members++;
    if (open) blocks.set(row, open);
  }
  return blocks;
}

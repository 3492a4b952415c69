import { isTopicId } from "@/exercises/course/curriculum";
import { readFrontMatter } from "@/exercises/format/front-matter";
import { declaredId, withSetting } from "@/exercises/format/settings";
import type { Viewer } from "../accounts/viewer";
import { latestText, ownTexts } from "./own";
import { keepDraft } from "./save";
import { unpack } from "./unpack";

export interface ImportedFile {
  file: string;
  /** All but a refused or unchanged file is now a draft, waiting for its check. */
  outcome: "added" | "updated" | "unchanged" | "refused";
  id: string | null;
  note: string | null;
}

/** A stored exercise has no folder, so the topic that one gives is written into the text. */
function withFolderTopic(file: string, markdown: string): string {
  const folder = file.split(/[\\/]/).at(-2) ?? "";
  const { keyLines, problems } = readFrontMatter(markdown);
  const isOpen = isTopicId(folder) && !keyLines.topic && problems.length === 0;
  return isOpen ? withSetting(markdown, "topic", folder) : markdown;
}

/**
 * Stores each file as a draft. Running them is left to `checkDraft`, one request each, since a
 * zip's worth can take minutes. A file with the `id` of one of the author's exercises edits it.
 */
export async function importExercises(
  author: Viewer,
  name: string,
  bytes: Uint8Array,
): Promise<ImportedFile[]> {
  const own = (await ownTexts(author)).map((each) => ({
    ...each,
    declared: declaredId(each.current ?? latestText(each)),
  }));
  const filesById = new Map<string, string>();
  const imported: ImportedFile[] = [];
  for (const read of unpack(name, bytes)) {
    const { file } = read;
    const refuse = (note: string) => imported.push({ file, outcome: "refused", id: null, note });
    if ("refusal" in read) {
      refuse(read.refusal);
      continue;
    }
    const markdown = withFolderTopic(file, read.markdown);
    const declared = declaredId(markdown);
    if (declared && filesById.has(declared)) {
      refuse(`Duplicate id: ${filesById.get(declared)} already has the id "${declared}".`);
      continue;
    }
    if (declared) filesById.set(declared, file);
    const known =
      own.find(({ current, draft }) => current === markdown || draft === markdown) ??
      own.find((each) => declared && each.declared === declared);
    if (known?.current === markdown) {
      const note = known.archived ? "It is archived." : null;
      imported.push({ file, outcome: "unchanged", id: known.id, note });
      continue;
    }
    imported.push({
      file,
      outcome: known?.current ? "updated" : "added",
      id: await keepDraft(author, known?.id ?? null, markdown),
      note: read.guessed && `It is not UTF-8, and was read as ${read.guessed}. Check its accents.`,
    });
  }
  return imported;
}

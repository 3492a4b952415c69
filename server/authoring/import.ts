import { isTopicId } from "@/exercises/course/curriculum";
import { readFrontMatter } from "@/exercises/format/front-matter";
import { findImageFile, imagesIn, isOnTheWeb, withStoredImages } from "@/exercises/format/images";
import { declaredId, withSetting } from "@/exercises/format/settings";
import type { Viewer } from "../accounts/viewer";
import { invalid, isHttpError } from "../http/errors";
import { storeImage } from "./images";
import { describeText } from "./list";
import { latestText, ownTexts, type OwnText } from "./own";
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

/** Stores the images that the text shows, and points it at them. */
async function withImages(
  file: string,
  markdown: string,
  images: Map<string, Uint8Array>,
): Promise<{ markdown: string; refusals: string[] }> {
  const names = new Map<string, string>();
  const refusals: string[] = [];
  for (const { path } of imagesIn(markdown)) {
    const found = isOnTheWeb(path) ? undefined : findImageFile([...images.keys()], file, path);
    const bytes = found && images.get(found);
    if (!bytes) continue;
    try {
      names.set(path, await storeImage(found, bytes));
    } catch (error) {
      if (!isHttpError(error)) throw error;
      refusals.push(error.message);
    }
  }
  return { markdown: withStoredImages(markdown, (path) => names.get(path)), refusals };
}

/** An image that comes alone goes into each of the author's exercises that lacks one of its name. */
async function importImage(
  author: Viewer,
  own: OwnText[],
  images: Map<string, Uint8Array>,
): Promise<ImportedFile[]> {
  const imported: ImportedFile[] = [];
  for (const each of own) {
    const text = latestText(each);
    const { markdown, refusals } = await withImages("", text, images);
    if (refusals[0]) throw invalid(refusals[0]);
    if (markdown === text) continue;
    await keepDraft(author, each.id, markdown);
    const note = `It is now in “${describeText(markdown).title}”.`;
    imported.push({ file: [...images.keys()].join(), outcome: "updated", id: each.id, note });
  }
  if (imported.length > 0) return imported;
  throw invalid("None of your exercises lacks an image of this name. Import it with its exercise.");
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
  const { exercises, images } = unpack(name, bytes);
  if (exercises.length === 0) return importImage(author, own, images);
  for (const read of exercises) {
    const { file } = read;
    const refuse = (note: string) => imported.push({ file, outcome: "refused", id: null, note });
    if ("refusal" in read) {
      refuse(read.refusal);
      continue;
    }
    const { markdown, refusals } = await withImages(
      file,
      withFolderTopic(file, read.markdown),
      images,
    );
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
      note:
        refusals[0] ??
        (read.guessed && `It is not UTF-8, and was read as ${read.guessed}. Check its accents.`),
    });
  }
  return imported;
}

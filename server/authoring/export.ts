import { strToU8, zipSync } from "fflate";
import { storedPath } from "@/exercises/format/images";
import { declaredId } from "@/exercises/format/settings";
import { slugOf } from "@/exercises/parse";
import type { Viewer } from "../accounts/viewer";
import { imagesOf } from "./images";
import { describeText } from "./list";
import { latestText, ownTexts, requireOwn } from "./own";

function stemOf(markdown: string): string {
  const stem = declaredId(markdown) ?? slugOf(describeText(markdown).title).slice(0, 70);
  // An import passes over a README.
  return stem === "readme" ? "readme-exercise" : stem;
}

async function imageFiles(folder: string, texts: string[]): Promise<Record<string, Uint8Array>> {
  const images = await imagesOf(texts);
  return Object.fromEntries(images.map(({ name, bytes }) => [folder + storedPath(name), bytes]));
}

/** `zip` holds the text with its images, if it shows any. */
export async function exportExercise(
  author: Viewer,
  id: string,
): Promise<{ name: string; markdown: string; zip?: Uint8Array }> {
  const markdown = latestText(await requireOwn(author, id));
  const name = `${stemOf(markdown)}.md`;
  const images = await imageFiles("", [markdown]);
  if (Object.keys(images).length === 0) return { name, markdown };
  return { name, markdown, zip: zipSync({ [name]: strToU8(markdown), ...images }) };
}

/** All of the author's texts. Drafts and archived exercises lie in folders of their own. */
export async function exportAll(author: Viewer): Promise<Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  const stems = new Set<string>();
  const add = async (folder: string, markdown: string) => {
    const wanted = stemOf(markdown);
    let stem = wanted;
    // A file's name is its id to `namesake check`, whatever its folder.
    for (let count = 2; stems.has(stem); count++) stem = `${wanted}-${count}`;
    stems.add(stem);
    files[`${folder}${stem}.md`] = strToU8(markdown);
    Object.assign(files, await imageFiles(folder, [markdown]));
  };
  const own = (await ownTexts(author)).toReversed();
  for (const { current, archived } of own)
    if (current) await add(archived ? "archived/" : "", current);
  for (const { draft } of own) if (draft) await add("drafts/", draft);
  return zipSync(files);
}

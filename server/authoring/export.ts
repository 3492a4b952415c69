import { strToU8, zipSync } from "fflate";
import { declaredId } from "@/exercises/format/settings";
import { slugOf } from "@/exercises/parse";
import type { Viewer } from "../accounts/viewer";
import { describeText } from "./list";
import { latestText, ownTexts, requireOwn } from "./own";

function stemOf(markdown: string): string {
  const stem = declaredId(markdown) ?? slugOf(describeText(markdown).title).slice(0, 70);
  // An import passes over a README.
  return stem === "readme" ? "readme-exercise" : stem;
}

export async function exportExercise(
  author: Viewer,
  id: string,
): Promise<{ name: string; markdown: string }> {
  const markdown = latestText(await requireOwn(author, id));
  return { name: `${stemOf(markdown)}.md`, markdown };
}

/** All of the author's texts. Drafts and archived exercises lie in folders of their own. */
export async function exportAll(author: Viewer): Promise<Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  const stems = new Set<string>();
  const add = (folder: string, markdown: string) => {
    const wanted = stemOf(markdown);
    let stem = wanted;
    // A file's name is its id to `namesake check`, whatever its folder.
    for (let count = 2; stems.has(stem); count++) stem = `${wanted}-${count}`;
    stems.add(stem);
    files[`${folder}${stem}.md`] = strToU8(markdown);
  };
  const own = (await ownTexts(author)).toReversed();
  for (const { current, archived } of own) if (current) add(archived ? "archived/" : "", current);
  for (const { draft } of own) if (draft) add("drafts/", draft);
  return zipSync(files);
}

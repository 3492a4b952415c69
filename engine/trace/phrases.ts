import { MODULE_FRAME, type State } from "./state";
import type { FrameId, NameRef } from "./types";

const MOST_LISTED = 4;
/** Made when first needed, because that takes longer than a trace. */
let and: Intl.ListFormat | undefined;

/** Backticks mark code in a sentence, so one in the program's own text becomes a look-alike. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "ˋ") || " "}\``;
}

export function joined(phrases: string[]): string {
  and ??= new Intl.ListFormat("en-GB");
  if (phrases.length <= MOST_LISTED) return and.format(phrases);
  return and.format([
    ...phrases.slice(0, MOST_LISTED - 1),
    `${phrases.length - MOST_LISTED + 1} more`,
  ]);
}

export function indefinite(noun: string): string {
  // A capital that stands alone or in an acronym is read by its name: an R, an HTTPError.
  const vowel =
    /^([aeio]|u(?![^aeiou][aeiou]|[^a-z]))/i.test(noun) || /^[FHLMNRSX](?![a-z])/.test(noun);
  return `${vowel && !/^U(?![a-z])/.test(noun) ? "an" : "a"} ${noun}`;
}

/** The name of a class, such as `Matrix`, is no English word and takes no ending. */
export function plural(noun: string): string {
  if (!/(^| )[a-z]+$/.test(noun)) return `${noun} objects`;
  if (/(s|x|ch|sh)$/.test(noun)) return `${noun}es`;
  return `${noun.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}

/** A name as seen from the frame `here`. It says whose it is only if it could be taken for another. */
export function nameIn(state: State, { frame, name }: NameRef, here: FrameId): string {
  const isShadowed =
    frame !== here && state.frames.some(({ id, names }) => id === here && names.has(name));
  if (!isShadowed) return code(name);
  if (frame === MODULE_FRAME) return `the global ${code(name)}`;
  const depth = state.frames.findIndex(({ id }) => id === frame);
  if (state.frames[depth + 1]?.id === here) return `the caller's ${code(name)}`;
  return `${code(name)} in an outer call`;
}

export function namesIn(state: State, names: NameRef[], here: FrameId): string {
  return joined([...new Set(names.map((name) => nameIn(state, name, here)))]);
}

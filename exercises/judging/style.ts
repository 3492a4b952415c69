import { importsNumpy } from "@/engine/numpy/imports";
import { stringsIn } from "../format/python-text";
import { unpairedIn } from "./unreadable";

/** What a program's text, which the learner sees too, says about how to read its output. */
export interface Style {
  /** Quotes in the output may come from `repr`. */
  reprs: boolean;
  /** The output may hold NumPy's displays. */
  arrays: boolean;
  /** What looks like a number or a list may be a printed string. */
  buildsText: boolean;
  /** The brackets that its strings hold without pairing them up. */
  unpaired: string;
  strings: string[];
  source: string;
}

export function styleOf(source: string, reprs = false): Style {
  const strings = stringsIn(source);
  return {
    reprs: reprs || /repr|pprint|![ra]\b|=\s*\}|%r|\bexcept\b|\bb["']|bytes|encode/.test(source),
    arrays: importsNumpy(source),
    buildsText:
      /\b(str|repr|join|format|dumps)\(/.test(source) ||
      strings.some((text) => /[\d[({%]|True|False|None/.test(text)),
    unpaired: strings.map(unpairedIn).join(""),
    strings,
    source,
  };
}

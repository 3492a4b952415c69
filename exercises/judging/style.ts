import { stringsIn } from "../format/python-text";
import { findUnreadable } from "./unreadable";

/** What a program's text, which the learner sees too, says about how to read its output. */
export interface Style {
  /** Quotes in the output may come from `repr`. */
  reprs: boolean;
  /** What looks like a number or a list may be a printed string. */
  buildsText: boolean;
  /** Its strings hold brackets that do not pair up. */
  oddBrackets: boolean;
  source: string;
}

export function styleOf(source: string, reprs = false): Style {
  const strings = stringsIn(source);
  return {
    reprs: reprs || /repr|pprint|![ra]\b|=\s*\}|%r|\bexcept\b|\bb["']|bytes|encode/.test(source),
    buildsText:
      /\b(str|repr|join|format|dumps)\(/.test(source) ||
      strings.some((text) => /[\d[({%]|True|False|None/.test(text)),
    oddBrackets: strings.some((text) => findUnreadable(text) !== null),
    source,
  };
}

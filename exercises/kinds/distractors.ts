import type { Prediction } from "../judging/prediction";

const LAST_ITEM = /, [^,[\](){}]+(?=[\]}])|(?<=\[)[^,[\](){}]+(?=\])/;

const flip = (word: string) => (word === "True" ? "False" : "True");

/** Near misses of some results, to fill a list of options where the models give too few. */
export function nearMisses(results: Prediction[]): Prediction[] {
  const edits: ((text: string) => string)[] = [
    (text) => text.replace(/\b(True|False)\b/, flip),
    (text) => text.replace(/\b(True|False)\b(?![^]*\b(True|False)\b)/, flip),
    (text) => text.replace(LAST_ITEM, ""),
    (text) => text.replace(/\d+(?!\D*\d)/, (number) => String(BigInt(number) + 1n)),
  ];
  const edited = edits.flatMap((edit) =>
    results.map((each) => ({ ...each, text: edit(each.text) })),
  );
  const ends = ["TypeError", "NameError", "ValueError"].flatMap((exception) =>
    results.map(({ text }) => ({ text: text.trimEnd().replace(/\n?.*$/, ""), exception })),
  );
  return [
    ...edited.slice(0, -results.length),
    ...ends.slice(0, 1),
    ...edited.slice(-results.length),
    ...ends,
  ];
}

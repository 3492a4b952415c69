import { importsNumpy } from "@/engine/numpy/imports";
import { CLOSERS, readDisplay, type Display, type Entry } from "./display";
import { plainPunctuation, tidy } from "./punctuation";

/** Typed text with its displays spaced and quoted as Python would, so that like answers group. */
export function canonicalText(typed: string, source = ""): string {
  const arrays = importsNumpy(source);
  const text = tidy(plainPunctuation(typed));
  let result = "";
  for (let at = 0; at < text.length;) {
    const isWholeString = at === 0 && /^"[^"]*"$/.test(text);
    const read = CLOSERS[text.charAt(at)] || isWholeString ? readDisplay(text, at, arrays) : null;
    result += read ? render(read.display) : text.charAt(at);
    at = read ? read.end : at + 1;
  }
  return result;
}

function render(display: Display): string {
  if (display.form === "word") return display.text;
  if (display.form === "string") {
    const { prefix, text } = display;
    const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
    const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
    return prefix + quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
  }
  const { callee, open, entries, lone } = display;
  const items = entries.map(renderEntry);
  if (open === "{" && entries.every(({ key }) => key === null)) {
    items.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  }
  if (display.spaced && !display.parted) {
    const rows = entries[0]?.value.form === "group";
    return `[${rows ? items.join("\n").replaceAll("\n", "\n ") : items.join(" ")}]`;
  }
  const comma = open === "(" && entries.length === 1 && !lone ? "," : "";
  return `${callee}${open}${items.join(", ")}${comma}${CLOSERS[open]}`;
}

function renderEntry({ key, joint, value }: Entry): string {
  return (key ? render(key) + (joint === ":" ? ": " : joint) : "") + render(value);
}

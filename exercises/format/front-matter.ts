import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { TOPIC_IDS, TOPICS } from "../course/curriculum";
import type { Exercise } from "../exercise";
import { KIND_IDS } from "../kinds/registry";
import type { Problem } from "../types";
import { readContrast, readDeclarations, type Report } from "./declarations";
import { findNear, suggest } from "./nearest";
import { repairYaml } from "./yaml-repair";

const KEYS = [
  "id",
  "title",
  "topic",
  "kind",
  "level",
  "order",
  "covers",
  "cpythonOnly",
  "vary",
  "contrast",
] as const;

type Key = (typeof KEYS)[number];

export type Settings = Partial<Pick<Exercise, Key>>;

interface FrontMatter {
  settings: Settings;
  /** The line of each key. */
  keyLines: Partial<Record<Key, number>>;
  /** The file with its front matter blanked, so that lines keep their numbers. */
  body: string;
  problems: Problem[];
  /** False if a problem may have cost a setting, so that its absence proves nothing. */
  isWhole: boolean;
}

const FENCE = /^---[ \t]*$/;
const ID = /^[a-z0-9][a-z0-9-]{0,79}$/;
const BEHAVIOUR_IDS = TOPICS.flatMap(({ behaviours }) => behaviours);

export function readFrontMatter(markdown: string): FrontMatter {
  const lines = markdown.split("\n");
  const found: FrontMatter = {
    settings: {},
    keyLines: {},
    body: markdown,
    problems: [],
    isWhole: true,
  };
  const start = lines.findIndex((line) => line.trim() !== "");
  if (!FENCE.test(lines[start] ?? "")) return found;
  const end = lines.findIndex((line, index) => index > start && FENCE.test(line));
  if (end < 0) {
    const message = 'The front matter has no closing "---". Add that line under the last setting.';
    return { ...found, problems: [{ line: start + 1, message }], isWhole: false };
  }
  found.body = "\n".repeat(end + 1) + lines.slice(end + 1).join("\n");

  const { yaml, ...repaired } = repairYaml(
    "\n".repeat(start + 1) + lines.slice(start + 1, end).join("\n"),
  );
  Object.assign(found, repaired);
  const lineCounter = new LineCounter();
  // The failsafe schema leaves every value as text, so that `True` and `1.0` reach Python as typed.
  const document = parseDocument(yaml, { schema: "failsafe", lineCounter, prettyErrors: false });
  const lineOf = (node: unknown) =>
    isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : start + 1;
  const report: Report = (node, message) => found.problems.push({ line: lineOf(node), message });

  const lose: Report = (node, message) => {
    report(node, message);
    found.isWhole = false;
  };

  if (isMap(document.contents)) {
    // A "vary" or "contrast" just above, with nothing indented under it.
    let bare: Key | null = null;
    for (const { key, value } of document.contents.items) {
      const name = KEYS.find((known) => known === String(key));
      const declares = name === "vary" || name === "contrast";
      if (!name) {
        // Any name as short as "n" is near to "id".
        const isMisspelt = String(key).length > 2 && findNear(String(key), KEYS) !== null;
        const advice =
          bare && !isMisspelt
            ? `To put it under "${bare}", start the line with two spaces.`
            : suggest(String(key), KEYS);
        lose(key, `"${key}" is not a front matter key. ${advice}`);
      } else if (value === null || (isScalar(value) && value.value === "")) {
        bare = declares ? name : null;
      } else {
        bare = null;
        found.keyLines[name] = lineOf(key);
        const reporter = declares || name === "title" ? lose : report;
        Object.assign(found.settings, readSetting(name, value, yaml, reporter));
      }
    }
  } else if (document.contents) {
    lose(
      document.contents,
      'The front matter takes lines such as "topic: names", with a space after the colon.',
    );
  }
  return found;
}

function readSetting(key: Key, node: unknown, yaml: string, report: Report): Settings {
  const text = isScalar(node) ? String(node.value).trim() : "";
  const refuse = (message: string): Settings => (report(node, message), {});
  const oneOf = (known: readonly string[]): Settings =>
    known.includes(text.toLowerCase())
      ? { [key]: text.toLowerCase() }
      : refuse(`"${String(node)}" is not a ${key}. ${suggest(text, known)}`);
  switch (key) {
    case "id":
      return ID.test(text)
        ? { id: text }
        : refuse("An id has up to 80 lower-case letters, digits and dashes.");
    case "title":
      return text
        ? { title: text }
        : refuse("A title is one line of text. Put it in quotes if it starts with a bracket.");
    case "topic":
      return oneOf(TOPIC_IDS);
    case "kind":
      return oneOf(KIND_IDS);
    case "level":
      return /^[123]$/.test(text)
        ? { level: Number(text) }
        : refuse('"level" is 1, 2 or 3, where 1 is the easiest.');
    case "order":
      return /^-?\d{1,9}$/.test(text)
        ? { order: Number(text) }
        : refuse('"order" is a whole number.');
    case "cpythonOnly":
      return /^(true|false|yes|no)$/i.test(text)
        ? { cpythonOnly: /^[ty]/i.test(text) }
        : refuse('"cpythonOnly" is true or false.');
    case "covers": {
      const ids = isSeq(node) ? node.items.map(String) : String(node).split(/\s*,\s*/);
      for (const id of ids.filter((each) => !BEHAVIOUR_IDS.includes(each))) {
        refuse(`"${id}" is not a behaviour. ${suggest(id, BEHAVIOUR_IDS)}`);
      }
      return { covers: [...new Set(ids)].filter((id) => BEHAVIOUR_IDS.includes(id)) };
    }
    case "vary":
      return { vary: readDeclarations(node, yaml, report) };
    case "contrast":
      return { contrast: readContrast(node, yaml, report) };
  }
}

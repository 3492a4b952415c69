import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessCodePage } from "./code-page";
import { UnusableRoster } from "./types";

const MARKS = { fffe0000: "utf-32le", "0000feff": "utf-32be", fffe: "utf-16le", feff: "utf-16be" };
const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number) => sample.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zeros(1) > sample.length / 5 && zeros(0) < zeros(1) / 4) return "utf-16le";
  if (zeros(0) > sample.length / 5 && zeros(1) < zeros(0) / 4) return "utf-16be";
  return undefined;
}

/** UTF-8 into which an older program has written a few letters of its own. Null for anything else. */
function decodeMixed(bytes: Buffer): string | null {
  const raw = bytes.toString("latin1");
  const letters = raw.match(UTF8_LETTER)?.length ?? 0;
  const strays = raw.replace(UTF8_LETTER, "").match(/[\x80-\xff]/g)?.length ?? 0;
  if (letters < strays) return null;
  return raw.replace(new RegExp(`${UTF8_LETTER.source}|[\\x80-\\xff]`, "g"), (letter) =>
    iconv.decode(Buffer.from(letter, "latin1"), letter.length > 1 ? "utf-8" : "windows-1252"),
  );
}

function decode(bytes: Buffer, chosen?: string): { text: string; codePage: string | null } {
  if (chosen) {
    if (!iconv.encodingExists(chosen)) {
      throw new UnusableRoster(`“${chosen}” is not a known encoding. Try windows-1252 or utf-8.`);
    }
    return { text: iconv.decode(bytes, chosen), codePage: chosen };
  }
  const unicode = wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const text = unicode ? iconv.decode(bytes, unicode) : decodeMixed(bytes);
  return text === null ? decode(bytes, guessCodePage(bytes)) : { text, codePage: null };
}

/** The text has "\n" for every line end. `codePage` is null for Unicode. */
export function decodeRoster(bytes: Buffer, chosen?: string): ReturnType<typeof decode> {
  const { text, codePage } = decode(bytes, chosen);
  const start = text.slice(0, 2000);
  const controls = start.replace(/[\P{Cc}\t\r\n]/gu, "").length;
  if (start.startsWith("%PDF") || controls > Math.max(4, start.length / 20)) {
    throw new UnusableRoster(
      "The file is neither text nor a spreadsheet. Export the roster as CSV or xlsx.",
    );
  }
  return { text: text.replace(/\r\n?/g, "\n"), codePage };
}

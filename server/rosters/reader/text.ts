import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { sniffUnicode } from "@/engine/source/decode";
import { guessCodePage } from "@/engine/source/code-page";
import { matchHeading } from "./heading-role";
import { UnusableRoster } from "./types";

const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** UTF-8 into which an older program has written a few letters of its own. Null for anything else. */
function decodeMixed(bytes: Buffer): string | null {
  const raw = bytes.toString("latin1");
  const letters = raw.match(UTF8_LETTER)?.length ?? 0;
  const invalidBytes = raw.replace(UTF8_LETTER, "").match(/[\x80-\xff]/g)?.length ?? 0;
  if (letters < invalidBytes) return null;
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
  const unicode = sniffUnicode(bytes) ?? "utf-8";
  const damaged = unicode === "utf-8" && !isUtf8(bytes);
  const text = damaged ? decodeMixed(bytes) : iconv.decode(bytes, unicode);
  if (text !== null) return { text, codePage: null };
  return decode(
    bytes,
    guessCodePage(bytes, (word) => matchHeading(word) !== null),
  );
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

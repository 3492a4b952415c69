import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { guessCodePage } from "./code-page";
import { unifyLineEnds } from "./segments";

export class NotTextError extends Error {
  constructor() {
    super("This is not a text file. Save it as plain text, in UTF-8.");
  }
}

export interface DetectedText {
  text: string;
  encoding: string;
  /** Nothing in the file marks its encoding, and it is not UTF-8. */
  guessed: boolean;
}

/** UTF-32's marks begin like UTF-16's, so they come first. */
const BYTE_ORDER_MARKS = {
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};
const SAMPLE_BYTES = 4096;
/** PEP 263. */
const CODING_COMMENT = /^(?:[ \t\f]*(?:#.*)?\n)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;
/** DOS ends a file with Ctrl-Z. */
const END_OF_FILE = "\x1a";

/** The Unicode encoding that a byte order mark, or else the pattern of zero bytes, shows. */
export function sniffUnicode(bytes: Uint8Array): string | null {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return null;
  const [a = 0, b = 0, c = 0, d = 0] = [0, 1, 2, 3].map(
    (place) => sample.filter((byte, at) => at % 4 === place && byte === 0).length,
  );
  const quarter = sample.length / 4;
  if (d === quarter && c > a && b > a) return "utf-32le";
  if (a === quarter && b > d && c > d) return "utf-32be";
  const [even, odd] = [a + c, b + d];
  if (Math.max(even, odd) <= Math.max(quarter / 4, 4 * Math.min(even, odd))) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

function declaredEncoding(bytes: Buffer): string | null {
  const name = CODING_COMMENT.exec(unifyLineEnds(bytes.toString("latin1", 0, SAMPLE_BYTES)))?.[1];
  return name && iconv.encodingExists(name) && !/^(utf|ascii|us-ascii|hex|base64)/i.test(name)
    ? name
    : null;
}

/** `chosen` overrides detection. Line ends become `\n`. */
export function detectText(input: Uint8Array, chosen?: string): DetectedText {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  if (chosen && !iconv.encodingExists(chosen))
    throw new Error(`There is no encoding called ${chosen}.`);
  // Editors convert a file to UTF-8 and leave its coding comment, so valid UTF-8 wins over that.
  const known =
    chosen ?? sniffUnicode(bytes) ?? (isUtf8(bytes) ? "utf-8" : declaredEncoding(bytes));
  const encoding = known ?? guessCodePage(bytes);
  // iconv-lite sets up all its encodings at its first use, which takes longer than a trace.
  const decoded = encoding === "utf-8" ? bytes.toString() : iconv.decode(bytes, encoding);
  const text = decoded.replace(/^\uFEFF+/, "");
  if (text.includes("\0")) throw new NotTextError();
  return {
    text: unifyLineEnds(text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text),
    encoding,
    guessed: !known,
  };
}

export function decodeText(bytes: Uint8Array): string {
  return detectText(bytes).text;
}

/** Python's `repr` of plain values, worked out here so that Python need not be asked. */

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const ESCAPED_IN_TEXT = /[\\'\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;
const ESCAPED_IN_BYTES = /[\\']|[^ -~]/g;

function escape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [prefix, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return ESCAPES[character] ?? `\\${prefix}${code.toString(16).padStart(digits, "0")}`;
}

function quote(text: string, escaped: RegExp, shortened: boolean): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const apostrophe = mark === "'" ? "\\'" : "'";
  const body = text.replace(escaped, (found) => (found === "'" ? apostrophe : escape(found)));
  return `${mark}${body}${shortened ? "…" : ""}${mark}`;
}

export function displayText(text: string, shortened: boolean): string {
  return quote(text, ESCAPED_IN_TEXT, shortened);
}

export function displayBytes(bytes: Buffer, shortened: boolean): string {
  return `b${quote(bytes.toString("latin1"), ESCAPED_IN_BYTES, shortened)}`;
}

export function displayFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${displayFloat(-value)}`;
  if (value === Infinity) return "inf";
  if (value !== 0 && (value < 1e-4 || value >= 1e16)) {
    return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  }
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

export function displayComplex(real: number, imaginary: number): string {
  const part = (value: number): string => displayFloat(value).replace(/\.0$/, "");
  if (Object.is(real, 0)) return `${part(imaginary)}j`;
  return `(${part(real)}${part(imaginary).replace(/^(?!-)/, "+")}j)`;
}

import { stringify } from "csv-stringify/sync";

export type Cell = string | number | null;

export interface CsvOptions {
  /** With a decimal comma too, as Excel expects in much of Europe. */
  semicolons?: boolean;
  byteOrderMark?: boolean;
}

/** Spreadsheets skip leading blanks, and East Asian Excel takes the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
/** Opened with the other separator, a cell splits in spite of its quotes, and each piece is read afresh. */
const FORMULA_AFTER_SPLIT = /([,;\t\r\n][ "]*)(?=[=@]|[+-][^,;\r\n]*[(|!])/g;

/** A leading apostrophe makes a spreadsheet read the rest as text. */
function asText(text: string): string {
  const inert = text.replace(FORMULA_AFTER_SPLIT, "$1'");
  return FORMULA.test(inert) ? `'${inert}` : inert;
}

/** Excel needs the byte-order mark to read UTF-8. */
export function toCsv(
  rows: Cell[][],
  { semicolons, byteOrderMark = true }: CsvOptions = {},
): string {
  return stringify(rows, {
    bom: byteOrderMark,
    delimiter: semicolons ? ";" : ",",
    record_delimiter: "\r\n",
    quoted_match: /[;\t\r\n]/,
    cast: {
      string: asText,
      number: (value) => (semicolons ? String(value).replace(".", ",") : String(value)),
    },
  });
}

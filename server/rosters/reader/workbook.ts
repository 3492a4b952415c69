import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import { zipSync } from "fflate";
import { decode } from "html-entities";
import { ArchiveTooLarge, unzip } from "@/server/archives/unzip";
import { cleanCell } from "./cells";
import { MOST_COLUMNS, MOST_ROWS, tooManyRows } from "./limits";
import { type Row, UnusableRoster } from "./types";

export interface Sheet {
  name: string;
  rows: Row[];
}

const UNPACKED_MB = 50;
const MOST_PARTS = 10_000;

export function isWorkbook(bytes: Uint8Array): boolean {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  return start === "504b0304" || start === "d0cf11e0";
}

/** Student information systems export web pages and XML under the name `.xls`. */
export function isMarkupTable(text: string): boolean {
  return /^\s*</.test(text) && /<\/(?:table|(?:ss:)?Workbook)>/i.test(text);
}

/** A small archive can hold gigabytes, and SheetJS would unpack them all. */
function unpacked(archive: Uint8Array): Uint8Array {
  let parts = 0;
  const entries = unzip(archive, UNPACKED_MB * 2 ** 20, () => {
    if (++parts > MOST_PARTS) throw new Error("No workbook has so many parts.");
    return true;
  });
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

/** A number is read as shown when its format only pads or groups it, as "0000000" does to an id. */
function textOf(cell: CellObject | undefined): string {
  if (!cell || cell.t === "e" || cell.v === undefined) return "";
  const shown = cell.t === "n" && /^[a-z]*\d+(?:-\d+)*$/i.test(cell.w ?? "");
  return shown ? (cell.w ?? "") : String(cell.v);
}

function open(source: Uint8Array | string): WorkBook {
  const options = {
    dense: true,
    raw: true,
    cellFormula: false,
    cellHTML: false,
    sheetRows: 2 * MOST_ROWS,
  };
  try {
    if (typeof source === "string") return read(source.trim(), { ...options, type: "string" });
    return read(Buffer.from(source[0] === 0x50 ? unpacked(source) : source), options);
  } catch (error) {
    if (error instanceof ArchiveTooLarge) {
      throw new UnusableRoster(
        `The workbook unpacks to more than the size limit of ${UNPACKED_MB} MB. Save the roster's sheet as CSV.`,
      );
    }
    throw new UnusableRoster(
      /password|encrypt/i.test(String(error))
        ? "The workbook is protected by a password. Save a copy without one."
        : "The file is damaged or is not a spreadsheet. Save the roster again as xlsx or CSV.",
    );
  }
}

/** The sheets that are neither hidden nor empty. */
export function readWorkbook(source: Uint8Array | string): Sheet[] {
  const book = open(source);
  // SheetJS leaves most of a web page's entities as they are.
  const plain = typeof source === "string" ? decode : String;
  return book.SheetNames.flatMap((name, index) => {
    const data: (CellObject[] | undefined)[] = book.Sheets[name]?.["!data"] ?? [];
    const rows = data.flatMap((row = [], above) => {
      const cells = Array.from(row.slice(0, MOST_COLUMNS), (cell) =>
        cleanCell(plain(textOf(cell))),
      );
      return cells.some(Boolean) ? [{ number: above + 1, cells }] : [];
    });
    if (rows.length > MOST_ROWS || rows.at(-1)?.number === 2 * MOST_ROWS) throw tooManyRows();
    const width = Math.max(0, ...rows.map((row) => row.cells.length));
    for (const { cells } of rows) while (cells.length < width) cells.push("");
    return rows.length > 0 && !book.Workbook?.Sheets?.[index]?.Hidden ? [{ name, rows }] : [];
  });
}

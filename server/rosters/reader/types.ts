import type { RosterIdentifiers } from "../identifiers";

export type ColumnRole = keyof RosterIdentifiers;

export const COLUMN_ROLES = [
  "name",
  "givenName",
  "familyName",
  "email",
  "username",
  "studentId",
  "lmsId",
  "integrationId",
  "section",
] as const satisfies readonly ColumnRole[];

export interface Row {
  /** From 1, as a spreadsheet program numbers it. */
  number: number;
  cells: string[];
}

export interface Layout {
  header: Row | null;
  /** One for each column. Null is a column that is not read. */
  roles: (ColumnRole | null)[];
  /** The columns whose role comes from what they hold and not from a known heading. */
  guessed: number[];
}

export interface RosterPerson extends RosterIdentifiers {
  row: number;
  /** Where several rows each gave one. `section` then lists them all. */
  sections?: string[];
}

export interface RosterProblem {
  /** Null for the file as a whole. */
  row: number | null;
  message: string;
}

/** A teacher's corrections to what the reader would decide by itself. */
export interface ReadingChoices {
  sheet?: string;
  encoding?: string;
  /** 0 says that there is none. */
  headerRow?: number;
  columns?: (ColumnRole | null)[];
}

export interface RosterReading {
  /** Empty when the file cannot be used, and then `problems` says why. */
  people: RosterPerson[];
  problems: RosterProblem[];
  /** What was assumed or passed over on purpose. */
  notes: string[];
  columns: { heading: string; role: ColumnRole | null; samples: string[] }[];
  headerRow: number;
  /** Some column was guessed or is in doubt, so the teacher should look at them. */
  guessed: boolean;
  sheets: string[];
  sheet: string | null;
  /** The code page, when the file did not say and was not Unicode. */
  encoding: string | null;
}

export class UnusableRoster extends Error {}

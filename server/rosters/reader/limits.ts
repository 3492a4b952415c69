import { SERVER_LIMITS } from "@/server/limits";
import { UnusableRoster } from "./types";

/** How many filled rows may stand above the people: titles, export details and the header. */
export const PREAMBLE_ROWS = 50;
export const MOST_ROWS = SERVER_LIMITS.rosterRows + PREAMBLE_ROWS;
export const MOST_COLUMNS = 500;
/** How many rows are looked at to tell what a column holds. */
export const SAMPLE_ROWS = 200;

export function tooManyRows(): UnusableRoster {
  const limit = SERVER_LIMITS.rosterRows.toLocaleString("en");
  return new UnusableRoster(`The file has more rows than a roster's limit of ${limit}. Split it.`);
}

export function tooLarge(): UnusableRoster {
  const limit = SERVER_LIMITS.rosterBytes / 2 ** 20;
  return new UnusableRoster(
    `The file is larger than a roster's size limit of ${limit} MB. Remove the columns of grades, or split it.`,
  );
}

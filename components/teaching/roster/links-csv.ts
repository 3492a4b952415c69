import { stringify } from "csv-stringify/browser/esm/sync";
import type { SignInLink } from "@/server/rosters/sign-in-links";

/** For a mail merge. The mark makes Excel read it as UTF-8, and no name becomes a formula. */
export function linksCsv(links: SignInLink[], origin: string): string {
  const rows = links.map(({ name, login, path }) => [name, login, origin + path]);
  const text = stringify([["Name", "Email or username", "Sign-in link"], ...rows], {
    escape_formulas: true,
    quoted: true,
    record_delimiter: "windows",
  });
  return `\ufeff${text}`;
}

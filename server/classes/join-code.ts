import { randomInt } from "node:crypto";

/** No vowels, so no words, and nothing that reads as another character on a projector. */
const ALPHABET = "BCDFGHJKMNPQRTVWXZ234679";
const LENGTH = 8;

export function newJoinCode(length = LENGTH): string {
  return Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}

/** Takes a code in any letter case and spacing, or the whole link. */
export function normaliseJoinCode(typed: string): string {
  const code = /\/(?:join|live)\/([^?#/]+)/.exec(typed)?.[1] ?? typed;
  return code
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "");
}

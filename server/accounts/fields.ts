import { z } from "zod";

const USERNAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+'-]*$/u;
const EMAIL = /^[^\s@\p{C}]+@[^\s@.\p{C}]+(\.[^\s@.\p{C}]+)+$/u;

/** The form in which email addresses and usernames are stored and compared. */
export function normalLogin(login: string): string {
  return login.normalize("NFKC").trim().toLowerCase();
}

export function tidyName(name: string): string {
  return name.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}

export function loginProblem(login: string): string | null {
  if (login === "") return "Enter an email address or a username.";
  if (login.includes("@")) {
    return login.length <= 254 && EMAIL.test(login) ? null : "That is not a whole email address.";
  }
  if (login.length > 64) return "A username has at most 64 characters.";
  return USERNAME.test(login)
    ? null
    : "A username has letters, digits, dots, dashes and underscores, and no spaces.";
}

export const nameField = z
  .string("Enter your name.")
  .overwrite(tidyName)
  .min(1, "Enter your name.")
  .max(200, "A name has at most 200 characters.");

export const loginField = z
  .string("Enter an email address or a username.")
  .overwrite(normalLogin)
  .superRefine((login, context) => {
    const problem = loginProblem(login);
    if (problem) context.addIssue(problem);
  });

export const passwordField = z
  .string("Choose a password.")
  .min(8, "A password needs at least 8 characters.")
  .max(256, "A password has at most 256 characters.");

import type { LtiRole } from "../../database/generated/client";

const MEMBERSHIP = /^(http:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership[#/])?([\w#]+)$/;

/**
 * Someone's role in the course. Roles in the institution do not count: a student may be an
 * instructor there. Assistants carry the instructor's role too, and Moodle's roster has bare names.
 */
export function roleAmong(roles: readonly string[]): LtiRole | null {
  const held = roles.flatMap((role) => MEMBERSHIP.exec(role.trim())?.[2] ?? []);
  if (held.some((role) => /(^|#)(TeachingAssistant\w*|Grader)$/.test(role))) return "ASSISTANT";
  if (held.some((role) => /^(Instructor|ContentDeveloper)(#|$)/.test(role))) return "TEACHER";
  return held.some((role) => /^Learner(#|$)/.test(role)) ? "LEARNER" : null;
}

/** The made-up learner of a teacher's preview. */
export function isTestUser(roles: readonly string[]): boolean {
  return roles.some((role) => role.endsWith("#TestUser"));
}

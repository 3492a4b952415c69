import { z } from "zod";

/** What a roster said of a person, as text, kept in `Enrollment.identifiers` for the way back into a gradebook. */
export const rosterIdentifiers = z.object({
  name: z.string().optional(),
  givenName: z.string().optional(),
  familyName: z.string().optional(),
  email: z.string().optional(),
  /** Canvas's "SIS Login ID"; Blackboard's, Brightspace's and Moodle's "Username". In its own letter case, without Brightspace's "#". */
  username: z.string().optional(),
  /** Canvas's "SIS User ID", Moodle's "ID number", Blackboard's "Student ID", Brightspace's "OrgDefinedId" without its "#". */
  studentId: z.string().optional(),
  /** Canvas's own "ID". */
  lmsId: z.string().optional(),
  /** Canvas's "Integration ID". */
  integrationId: z.string().optional(),
  section: z.string().optional(),
});

export type RosterIdentifiers = z.infer<typeof rosterIdentifiers>;

/** On one line, for the history. Null if there are none. */
export function describeIdentifiers(identifiers: RosterIdentifiers = {}): string | null {
  const { name, email, username, studentId, lmsId, integrationId, section } = identifiers;
  const all = [name, email, username, studentId, lmsId, integrationId, section];
  return all.filter(Boolean).join(" · ") || null;
}

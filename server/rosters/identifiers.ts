/** What a roster said of a person, as text, kept in `Enrollment.identifiers` for the way back into a gradebook. */
export interface RosterIdentifiers {
  name?: string;
  givenName?: string;
  familyName?: string;
  email?: string;
  /** Canvas's "SIS Login ID"; Blackboard's, Brightspace's and Moodle's "Username". In its own letter case, without Brightspace's "#". */
  username?: string;
  /** Canvas's "SIS User ID", Moodle's "ID number", Blackboard's "Student ID", Brightspace's "OrgDefinedId" without its "#". */
  studentId?: string;
  /** Canvas's own "ID". */
  lmsId?: string;
  /** Canvas's "Integration ID". */
  integrationId?: string;
  section?: string;
}

/** What a platform fills in at each launch. One that does not know a variable sends its name. */
export const CUSTOM_PARAMETERS = {
  earlier_courses: "$Context.id.history",
  section_names: "$com.instructure.User.sectionNames",
  group_ids: "$Moodle.Person.userGroupIds",
};

/** Our own origin, from headers that `settleOrigin` has vetted. */
export function siteOf(headers: Pick<Headers, "get">): string {
  return new URL(`${headers.get("x-forwarded-proto")}://${headers.get("x-forwarded-host")}`).origin;
}

export function toolAddresses(site: string): Record<"login" | "launch" | "keys", string> {
  return {
    login: `${site}/api/lti/login`,
    launch: `${site}/api/lti/launch`,
    keys: `${site}/api/lti/jwks`,
  };
}

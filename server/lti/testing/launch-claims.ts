import type { Activity, TestCourse } from "./course";
import { PRODUCTS, rolesOf, SPEC, type Member, type Product } from "./products";

export interface Visit {
  course: TestCourse;
  member: Member;
  /** Without one, the teacher is adding an activity. */
  activity?: Activity;
}

interface Sender {
  product: Product;
  clientId: string;
  settings: { issuer: string };
  origin: string;
  /** The tool's origin, and what it registered. */
  tool: string;
  registration?: Record<string, { custom_parameters?: Record<string, string> }>;
}

export const claim = (name: string) => `${SPEC}/lti/claim/${name}`;
export const TOOL = `${SPEC}/lti-tool-configuration`;

/** What a launch from this product says. */
export function launchClaims(
  platform: Sender,
  { course, member, activity }: Visit,
  nonce: string,
): object {
  const { product, clientId, settings, registration, tool, origin } = platform;
  const now = Math.floor(Date.now() / 1000) + PRODUCTS[product].skew;
  const known: Record<string, string | false> = {
    "$Context.id.history": product !== "brightspace" && course.copiedFrom.join(),
    "$com.instructure.User.sectionNames":
      product === "canvas" && JSON.stringify(member.sections ?? []),
    "$Moodle.Person.userGroupIds": product === "moodle" && (member.sections ?? []).join(),
  };
  const custom = Object.entries<string>({
    ...registration?.[TOOL]?.custom_parameters,
    ...activity?.custom,
  }).map(([name, value]) => [name, typeof known[value] === "string" ? known[value] : value]);
  return {
    iss: settings.issuer,
    sub: member.id,
    nonce,
    iat: now,
    exp: now + 60,
    ...(product === "blackboard" ? { aud: [clientId, "other"], azp: clientId } : { aud: clientId }),
    name: member.name,
    email: member.email,
    [claim("message_type")]: activity ? "LtiResourceLinkRequest" : "LtiDeepLinkingRequest",
    [claim("version")]: "1.3.0",
    [claim("deployment_id")]: "1",
    [claim("target_link_uri")]: `${tool}/api/lti/launch`,
    [claim("roles")]: rolesOf(product, member, "launch"),
    [claim("context")]: { id: course.id, title: course.title },
    [claim("resource_link")]: activity && { id: activity.id, title: activity.title },
    [claim("custom")]: Object.fromEntries(custom),
    [claim("tool_platform")]: { product_family_code: product },
    [`${SPEC}/lti-dl/claim/deep_linking_settings`]: activity
      ? undefined
      : {
          deep_link_return_url: `${origin}/picked`,
          accept_types: ["ltiResourceLink"],
          data: course.id,
        },
    [`${SPEC}/lti-nrps/claim/namesroleservice`]: {
      context_memberships_url: `${course.url}/members`,
    },
    [`${SPEC}/lti-ags/claim/endpoint`]: {
      scope: ["lineitem", "score"].map((name) => `${SPEC}/lti-ags/scope/${name}`),
      lineitems: `${course.url}/lineitems${PRODUCTS[product].itemQuery}`,
      lineitem: activity && course.columnOf(activity)?.id,
    },
  };
}

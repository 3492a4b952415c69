import { z } from "zod";
import { LtiRole } from "../../database/generated/enums";
import { storable } from "../../http/body";
import { CLAIM, SCOPE, VERSION } from "../names";
import { optionalText, person, personClaims, personOf, platformsId } from "./person";
import { Refusal } from "./refusals";
import { roleAmong } from "./roles";

const titled = z.object({ id: z.string(), title: z.string() });

/** What a launch says, in our words. It is stored while a teacher chooses. */
export const launchMessage = z.object({
  person,
  role: z.enum(LtiRole),
  deploymentId: z.string(),
  product: z.string().optional(),
  course: titled,
  /** The ids of the courses that this one was copied from, the latest first. */
  earlierCourses: z.array(z.string()),
  /** Absent when the platform does not say. */
  sections: z.array(z.string()).optional(),
  /** There is either an activity that was opened, or a wish to pick what a new one opens. */
  activity: titled.optional(),
  picking: z.object({ returnUrl: z.string(), data: z.json().optional() }).optional(),
  /** What was picked for the activity: see `originOf`. */
  origin: z.string().optional(),
  rosterUrl: z.string().optional(),
  lineItemsUrl: z.string().optional(),
  lineItemUrl: z.string().optional(),
});

export type LaunchMessage = z.infer<typeof launchMessage>;

const perhaps = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined);
const address = perhaps(z.url().max(2000).transform(storable));
/** A variable that the platform does not know comes back as its name. */
const variable = perhaps(
  z.coerce
    .string()
    .refine((value) => !value.startsWith("$") && value !== "null")
    .transform(storable),
);

const claims = personClaims.extend({
  sub: perhaps(platformsId),
  [CLAIM.version]: z.literal(VERSION),
  [CLAIM.messageType]: z.enum(["LtiResourceLinkRequest", "LtiDeepLinkingRequest"]),
  [CLAIM.deployment]: platformsId,
  [CLAIM.roles]: z.array(z.string()).catch([]),
  [CLAIM.context]: z.object({ id: platformsId, title: optionalText, label: optionalText }),
  [CLAIM.resourceLink]: perhaps(z.object({ id: platformsId, title: optionalText })),
  [CLAIM.picking]: perhaps(
    z.object({
      deep_link_return_url: z.string().transform(storable),
      accept_types: z.array(z.string()).refine((types) => types.includes("ltiResourceLink")),
      data: z.json().optional(),
    }),
  ),
  [CLAIM.custom]: perhaps(
    z.object({
      assignment: variable,
      earlier_courses: variable,
      section_names: variable,
      group_ids: variable,
    }),
  ),
  [CLAIM.lis]: perhaps(z.object({ person_sourcedid: optionalText })),
  [CLAIM.ext]: perhaps(z.object({ user_username: optionalText })),
  [CLAIM.platform]: perhaps(z.object({ product_family_code: optionalText })),
  [CLAIM.grades]: perhaps(
    z.object({ scope: z.array(z.string()), lineitems: address, lineitem: address }),
  ),
  [CLAIM.roster]: perhaps(z.object({ context_memberships_url: address })),
});

const commaList = (text = "") => text.split(",").flatMap((each) => each.trim() || []);

/** Canvas gives names as JSON. Moodle gives only the ids of someone's groups. */
function sectionsIn(custom: { section_names?: string; group_ids?: string } = {}) {
  const { section_names: names, group_ids: groups } = custom;
  if (names === undefined)
    return groups === undefined ? undefined : commaList(groups).map((id) => `Group ${id}`);
  try {
    return z.array(z.string().transform(storable)).parse(JSON.parse(names));
  } catch {
    return commaList(names);
  }
}

/** Reads a payload whose signature has been checked. */
export function readMessage(payload: unknown): LaunchMessage {
  const { data: said } = claims.safeParse(payload);
  if (!said) throw new Refusal("unsupported");
  if (said.sub === undefined) throw new Refusal("anonymous");
  const role = roleAmong(said[CLAIM.roles]);
  if (role === null) throw new Refusal("no-role");
  const isPicking = said[CLAIM.messageType] === "LtiDeepLinkingRequest";
  const link = isPicking ? undefined : said[CLAIM.resourceLink];
  const settings = isPicking ? said[CLAIM.picking] : undefined;
  if (!link && !settings) throw new Refusal("unsupported");
  const [context, custom, grades] = [said[CLAIM.context], said[CLAIM.custom], said[CLAIM.grades]];
  const takesScores = grades?.scope.includes(SCOPE.score);
  return {
    person: personOf(said.sub, said, {
      username: said[CLAIM.ext]?.user_username,
      studentId: variable.parse(said[CLAIM.lis]?.person_sourcedid),
    }),
    role,
    deploymentId: said[CLAIM.deployment],
    product: said[CLAIM.platform]?.product_family_code?.toLowerCase(),
    course: { id: context.id, title: context.title ?? context.label ?? "Course" },
    earlierCourses: commaList(custom?.earlier_courses),
    sections: sectionsIn(custom),
    activity: link && { id: link.id, title: link.title ?? "Activity" },
    picking: settings && { returnUrl: settings.deep_link_return_url, data: settings.data },
    origin: custom?.assignment,
    rosterUrl: said[CLAIM.roster]?.context_memberships_url,
    lineItemsUrl:
      takesScores && grades?.scope.includes(SCOPE.lineItems) ? grades.lineitems : undefined,
    lineItemUrl: takesScores ? grades?.lineitem : undefined,
  };
}

import { z } from "zod";
import { tidyName } from "../../accounts/fields";
import { storable } from "../../http/body";
import { rosterIdentifiers } from "../../rosters/identifiers";

/** Something that a platform may leave out, leave empty or send as null. */
export const optionalText = z
  .string()
  .transform((text) => storable(tidyName(text).slice(0, 200)) || undefined)
  .optional()
  .catch(undefined);

/** An id is a text by the standard, but some platforms send numbers. */
export const platformsId = z.union([
  z.string().min(1).max(500).transform(storable),
  z.number().transform(String),
]);

export const personClaims = z.object({
  name: optionalText,
  given_name: optionalText,
  family_name: optionalText,
  email: optionalText,
});

export const person = z.object({ subject: z.string(), identifiers: rosterIdentifiers });

/** Someone on a platform. Only `subject` says who they are. */
export type Person = z.infer<typeof person>;

export function personOf(
  subject: string,
  { name, given_name: givenName, family_name: familyName, email }: z.infer<typeof personClaims>,
  more: { username?: string; studentId?: string },
): Person {
  const whole = name ?? [givenName, familyName].filter(Boolean).join(" ");
  const known = Object.entries({ name: whole, givenName, familyName, email, ...more });
  return { subject, identifiers: Object.fromEntries(known.filter(([, value]) => value)) };
}

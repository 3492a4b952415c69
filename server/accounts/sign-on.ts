import { db } from "@/server/database/client";
import type { User } from "@/server/database/generated/client";
import { log } from "@/server/operations/log";
import { END_SESSIONS } from "./credentials";
import { havingLogin } from "./registration";
import { readSettings } from "./settings";
import type { Viewer } from "./viewer";

export interface Identity {
  issuer: string;
  subject: string;
  name: string;
  email: string | null;
  emailVerified: boolean;
}

export type SignOnRefusal =
  "AddressInUse" | "AddressUnverified" | "IdentityInUse" | "SignUpClosed" | "Disabled";

/**
 * The account for someone whom the provider has identified. An address alone opens only an account
 * that a roster made and nobody has entered, and only if the provider has verified it. Addresses typed
 * in here are never verified, so any other account must be connected by someone signed in to it.
 */
export async function accountFor(
  identity: Identity,
  viewer: Viewer | null,
): Promise<User | SignOnRefusal> {
  const { issuer, subject, name, email, emailVerified } = identity;
  const signedIn = viewer?.role === "GUEST" ? null : viewer;
  const known = await db().user.findFirst({ where: { identities: { some: { issuer, subject } } } });
  if (known && signedIn && known.id !== signedIn.id) return "IdentityInUse";
  if (known?.disabled) return "Disabled";
  if (known && emailVerified && email && email !== known.verifiedEmail)
    return db().user.update({ where: { id: known.id }, data: { verifiedEmail: email } });
  if (known) return known;

  const identities = { create: { issuer, subject } };
  // The teacher who listed the person can no longer make links into the account.
  const connected = { identities, createdById: null, ...END_SESSIONS };
  const verifiedEmail = emailVerified && email ? email : undefined;
  if (signedIn)
    return db().user.update({ where: { id: signedIn.id }, data: { ...connected, verifiedEmail } });

  const holder = email
    ? await db().user.findFirst({ where: havingLogin(email), include: { identities: true } })
    : null;
  if (holder) {
    if (!emailVerified) return "AddressUnverified";
    if (holder.passwordHash !== null || holder.identities.length > 0) return "AddressInUse";
    return holder.disabled
      ? "Disabled"
      : db().user.update({ where: { id: holder.id }, data: { ...connected, verifiedEmail } });
  }

  const { signUpOpen, signOnAlwaysOpen } = await readSettings();
  if (!signUpOpen && !signOnAlwaysOpen) return "SignUpClosed";
  const user = await db().user.create({
    data: { role: "LEARNER", name, email: verifiedEmail, verifiedEmail, identities },
  });
  log.info({ userId: user.id, role: user.role }, "account created");
  return user;
}

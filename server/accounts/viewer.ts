import { headers } from "next/headers";
import { forbidden, redirect } from "next/navigation";
import { cache } from "react";
import { z } from "zod";
import { db } from "@/server/database/client";
import { execute, queryRows } from "@/server/database/rows";
import { Role } from "@/server/database/generated/enums";
import { HttpError } from "@/server/http/errors";
import { readGuest, readSession, writeGuest } from "./cookies";
import { PATH_HEADER, signInPath } from "./return-path";
import { readSettings } from "./settings";

export interface Viewer {
  id: string;
  role: Role;
  name: string;
}

const viewerRow = z.object({
  role: z.enum(Role),
  name: z.string(),
  sessionVersion: z.number(),
  away: z.boolean(),
});

async function loadViewer(id: string, sessionVersion: number | "guest"): Promise<Viewer | null> {
  // Plain SQL, because every request comes through here.
  const [user] = await queryRows(
    viewerRow,
    {
      name: "viewer",
      text: `SELECT role, name, "sessionVersion", "lastSeenAt" < now() - interval '1 hour' AS away
     FROM "User" WHERE id = $1 AND NOT disabled`,
    },
    [id],
  );
  if (!user || sessionVersion !== (user.role === "GUEST" ? "guest" : user.sessionVersion))
    return null;
  if (user.away) await execute(`UPDATE "User" SET "lastSeenAt" = now() WHERE id = $1`, [id]);
  return { id, role: user.role, name: user.name };
}

/** Who is asking: an account, a guest who has answered before, or nobody known. */
export const findViewer = cache(async (): Promise<Viewer | null> => {
  const session = await readSession();
  const account = session && (await loadViewer(session.id, session.sessionVersion));
  if (account) return account;
  const guestId = await readGuest();
  return guestId && (await readSettings()).guestsOpen ? loadViewer(guestId, "guest") : null;
});

/** For route handlers. Someone unknown becomes a guest. Pass the viewer if it is already found. */
export async function ensureViewer(found?: Viewer | null): Promise<Viewer> {
  const viewer = found === undefined ? await findViewer() : found;
  if (viewer) return viewer;
  if (!(await readSettings()).guestsOpen) throw new HttpError(401, "Sign in to answer.");
  const guest = await db().user.create({
    data: { role: "GUEST", name: "Guest" },
    select: { id: true, role: true, name: true },
  });
  await writeGuest(guest.id);
  return guest;
}

/** For pages. Sends anyone without an account to sign in, and then back. */
export async function requireAccount(): Promise<Viewer> {
  const viewer = await findViewer();
  if (viewer && viewer.role !== "GUEST") return viewer;
  redirect(signInPath((await headers()).get(PATH_HEADER)));
}

export async function requireTeacher(): Promise<Viewer> {
  const viewer = await requireAccount();
  return viewer.role === "TEACHER" || viewer.role === "ADMIN" ? viewer : forbidden();
}

export async function requireAdmin(): Promise<Viewer> {
  const viewer = await requireAccount();
  return viewer.role === "ADMIN" ? viewer : forbidden();
}

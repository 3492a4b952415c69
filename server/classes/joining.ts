import { RATES } from "@/server/limits";
import { throttleGuess } from "../accounts/throttle";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { conflict, HttpError } from "../http/errors";
import { taughtBy } from "./access";
import { enroll, findEnrollment } from "./enrollment";
import { normaliseJoinCode } from "./join-code";
import { findClassView } from "./view";

interface Asker {
  viewer: Viewer | null;
  address: string;
}

export interface JoinOffer {
  classId: string;
  name: string;
  teachers: string[];
  standing: "outside" | "enrolled" | "teaching";
}

/** The class behind a code, for someone who is in it or may join it. Otherwise it throws, saying why. */
export async function requireJoinOffer(
  { viewer, address }: Asker,
  code: string,
): Promise<JoinOffer> {
  const found = await throttleGuess(
    [
      ...(viewer ? [{ key: `join:${viewer.id}`, ...RATES.wrongJoinCode.person }] : []),
      { key: `join:${address}`, ...RATES.wrongJoinCode.address },
    ],
    () =>
      db().class.findUnique({
        where: { joinCode: normaliseJoinCode(code) },
        include: { teachers: { select: { user: { select: { name: true } } } } },
      }),
  );
  if (!found) {
    const message = "No class has this code. Check it, or ask your teacher for the current one.";
    throw new HttpError(404, message, { field: "code" });
  }
  const offer = {
    classId: found.id,
    name: found.name,
    teachers: found.teachers.map(({ user }) => user.name),
  };
  if (viewer && (await findClassView(viewer, found.id))) return { ...offer, standing: "teaching" };
  const enrollment = viewer && (await findEnrollment(found.id, viewer.id));
  if (enrollment?.status === "ACTIVE") return { ...offer, standing: "enrolled" };
  if (enrollment?.barred)
    throw conflict("A teacher removed you from this class, and only they can add you again.");
  if (found.archivedAt) throw conflict("This class has ended.");
  if (!found.joinOpen && enrollment?.status !== "INVITED") {
    throw conflict("This class is not taking new learners. Ask your teacher to open it.");
  }
  return { ...offer, standing: "outside" };
}

export async function joinClass(
  asker: Asker & { viewer: Viewer },
  code: string,
  now = new Date(),
): Promise<{ classId: string }> {
  const { classId, standing } = await requireJoinOffer(asker, code);
  if (standing === "teaching") throw conflict("You teach or assist in this class.");
  await enroll(classId, asker.viewer.id, now);
  return { classId };
}

/** Lets a shared link outlive its code for those who are already in the class. */
export async function canOpenAssignment(viewer: Viewer, assignmentId: string): Promise<boolean> {
  const enrolled = { enrollments: { some: { userId: viewer.id, status: "ACTIVE" } } } as const;
  const where = { id: assignmentId, class: { OR: [taughtBy(viewer), enrolled] } };
  return (await db().assignment.count({ where })) > 0;
}

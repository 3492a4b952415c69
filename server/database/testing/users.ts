import { randomBytes } from "node:crypto";
import { db } from "../client";
import type { Prisma, User } from "../generated/client";

/** A learner with a username of their own, unless `fields` says otherwise. */
export function createUser(fields: Partial<Prisma.UserUncheckedCreateInput> = {}): Promise<User> {
  const username = fields.role === "GUEST" ? null : `user-${randomBytes(5).toString("hex")}`;
  return db().user.create({
    data: { role: "LEARNER", name: username ?? "Guest", username, ...fields },
  });
}

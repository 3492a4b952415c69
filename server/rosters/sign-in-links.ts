import { createSignInLinks } from "../accounts/links";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtClass, taughtBy } from "../classes/access";
import { db } from "../database/client";
import type { Prisma, User } from "../database/generated/client";
import { notAllowed } from "../http/errors";

export interface SignInLink {
  name: string;
  /** What the learner signs in with afterwards. */
  login: string;
  path: string;
}

type Account = Pick<User, "id" | "name" | "email" | "username">;

/**
 * A sign-in link hands an account over. So a teacher makes one only for a learner whom their own
 * roster made, and not once the account holds another teacher's class or belongs to single sign-on.
 */
export function accountsInCareOf(
  viewer: Viewer,
  classId: string,
  among: Prisma.UserWhereInput = {},
): Promise<Account[]> {
  return db().user.findMany({
    where: {
      AND: among,
      role: "LEARNER",
      createdById: viewer.id,
      disabled: false,
      identities: { none: {} },
      assists: { none: { class: { NOT: taughtBy(viewer) } } },
      enrollments: {
        some: { classId, status: { not: "REMOVED" } },
        none: { joinedAt: { not: null }, class: { NOT: taughtBy(viewer) } },
      },
    },
    select: { id: true, name: true, email: true, username: true },
    orderBy: { name: "asc" },
  });
}

export async function linksFor(
  accounts: Account[],
  client: Prisma.TransactionClient = db(),
): Promise<SignInLink[]> {
  const paths = await createSignInLinks(
    accounts.map((account) => account.id),
    client,
  );
  return accounts.map(({ name, email, username }, index) => ({
    name,
    login: email ?? username ?? "",
    path: paths[index] ?? "",
  }));
}

/** For one learner, to set a new password; without `userId`, for all who have not set one yet. */
export async function renewSignInLinks(
  viewer: Viewer,
  classId: string,
  userId?: string,
): Promise<SignInLink[]> {
  await requireTaughtClass(viewer, classId);
  const among = userId === undefined ? { passwordHash: null } : { id: userId };
  const accounts = await accountsInCareOf(viewer, classId, among);
  if (userId !== undefined && accounts.length === 0) {
    throw notAllowed(
      "You can reset the password only of a learner whom your own roster made and who is in no other teacher's class. Ask the administrator.",
    );
  }
  return linksFor(accounts);
}

import { z } from "zod";
import { clientAddress } from "@/server/accounts/client-address";
import { clearCookie } from "@/server/accounts/cookies";
import { confirmPassword } from "@/server/accounts/credentials";
import { deleteAccount } from "@/server/accounts/deletion";
import { changeProfile, profileChange } from "@/server/accounts/profile";
import { registration, signUp } from "@/server/accounts/registration";
import { startSession } from "@/server/accounts/session";
import { route } from "@/server/http/route";

export const POST = route({ access: "anyone", body: registration }, async ({ body, request }) => {
  const user = await signUp(body, clientAddress(request));
  await startSession(user);
  return { id: user.id };
});

export const PATCH = route({ access: "account", body: profileChange }, ({ viewer, body }) =>
  changeProfile(viewer.id, body),
);

export const DELETE = route(
  { access: "viewer", body: z.object({ currentPassword: z.string().default("") }) },
  async ({ viewer, body }) => {
    await confirmPassword(viewer.id, body.currentPassword);
    await deleteAccount(viewer.id, new Date());
    await clearCookie(viewer.role === "GUEST" ? "guest" : "session");
  },
);

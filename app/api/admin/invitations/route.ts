import { createOneTimeLink, withdrawLinks } from "@/server/accounts/links";
import { route } from "@/server/http/route";

export const POST = route({ access: "admin" }, async () => ({
  path: await createOneTimeLink({ purpose: "INVITE_TEACHER" }),
}));

export const DELETE = route({ access: "admin" }, () => withdrawLinks("INVITE_TEACHER"));

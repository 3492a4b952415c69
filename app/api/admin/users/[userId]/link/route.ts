import { createSignInLink } from "@/server/accounts/directory";
import { route } from "@/server/http/route";

export const POST = route({ access: "admin" }, async ({ param }) => ({
  path: await createSignInLink(param("userId")),
}));

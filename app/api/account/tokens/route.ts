import { createToken, listTokens, newToken } from "@/server/accounts/tokens";
import { route } from "@/server/http/route";

export const GET = route({ access: "account" }, async ({ viewer }) => ({
  tokens: await listTokens(viewer),
}));

export const POST = route({ access: "account", body: newToken }, ({ viewer, body }) =>
  createToken(viewer, body.name),
);

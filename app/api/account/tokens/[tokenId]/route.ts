import { revokeToken } from "@/server/accounts/tokens";
import { route } from "@/server/http/route";

export const DELETE = route({ access: "account" }, ({ viewer, param }) =>
  revokeToken(viewer, param("tokenId")),
);

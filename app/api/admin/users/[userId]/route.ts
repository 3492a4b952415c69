import { accountChange, changeAccount, requireProfile } from "@/server/accounts/directory";
import { eraseAccount } from "@/server/accounts/deletion";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "admin", body: accountChange }, ({ viewer, body, param }) =>
  changeAccount(param("userId"), body, viewer.id),
);

export const DELETE = route({ access: "admin" }, async ({ viewer, param }) => {
  const { id } = await requireProfile(param("userId"));
  await eraseAccount(id, viewer.id, new Date());
});

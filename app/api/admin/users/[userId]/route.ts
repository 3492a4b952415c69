import { accountChange, changeAccount, requireProfile } from "@/server/accounts/directory";
import { deleteAccount } from "@/server/accounts/personal-data";
import { route } from "@/server/http/route";

export const PATCH = route({ access: "admin", body: accountChange }, ({ body, param }) =>
  changeAccount(param("userId"), body),
);

export const DELETE = route({ access: "admin" }, async ({ param }) => {
  const { id } = await requireProfile(param("userId"));
  await deleteAccount(id, new Date());
});

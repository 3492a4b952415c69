import { expect, test } from "vitest";
import { db } from "@/server/database/client";
import { freshDatabase } from "@/server/database/testing/database";
import { createUser } from "@/server/database/testing/users";
import { accountSearch, changeAccount, searchAccounts } from "./directory";
import { deleteAccount } from "./deletion";

freshDatabase();

test("an administrator always remains, even if two remove each other at once", async () => {
  const [first, second] = [
    await createUser({ role: "ADMIN" }),
    await createUser({ role: "ADMIN" }),
  ];
  await Promise.allSettled([
    changeAccount(first.id, { role: "TEACHER" }),
    changeAccount(second.id, { disabled: true }),
  ]);
  const left = await db().user.findMany({ where: { role: "ADMIN", disabled: false } });
  expect(left).toHaveLength(1);
  await expect(deleteAccount(left[0]?.id ?? "", new Date())).rejects.toThrow(/only administrator/);
});

test("only a real change ends sessions", async () => {
  const { id } = await createUser({ role: "TEACHER" });
  const version = async () => (await db().user.findUniqueOrThrow({ where: { id } })).sessionVersion;
  await changeAccount(id, { role: "TEACHER", disabled: false });
  expect(await version()).toBe(0);
  await changeAccount(id, { role: "LEARNER" });
  expect(await version()).toBe(1);
});

test("a search is literal, ignores case and leaves guests out", async () => {
  await Promise.all([
    createUser({ name: "Émile 100%" }),
    createUser({ role: "GUEST", name: "Émile" }),
  ]);
  for (const text of ["ÉMILE", "%"]) {
    const { accounts } = await searchAccounts(accountSearch.parse({ text, page: "9", role: "" }));
    expect(accounts.map(({ name }) => name)).toEqual(["Émile 100%"]);
  }
});

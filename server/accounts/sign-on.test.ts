import { expect, test } from "vitest";
import { db } from "@/server/database/client";
import { freshDatabase } from "@/server/database/testing/database";
import { createUser } from "@/server/database/testing/users";
import { createOneTimeLink } from "./links";
import { changeSettings } from "./settings";
import { accountFor } from "./sign-on";
import { identityFrom } from "./sign-on-provider";

freshDatabase();

const person = (sub: string, email: string, verified?: unknown) =>
  identityFrom({
    iss: "https://login.example",
    sub,
    email,
    email_verified: verified,
    given_name: "Ada",
    family_name: "King",
  });

test("a newcomer gets an account, and the same one under a new address", async () => {
  const made = await accountFor(person("1", "New@school.example", true), null);
  expect(made).toMatchObject({ role: "LEARNER", name: "Ada King", email: "new@school.example" });
  expect(await accountFor(person("1", "renamed@school.example", true), null)).toEqual({
    ...(made as object),
    verifiedEmail: "renamed@school.example",
  });
});

test.each([false, undefined, "false"])(
  "with email_verified %j an address opens nothing and is not kept",
  async (verified) => {
    const { email } = await createUser({ email: `listed-${typeof verified}@school.example` });
    expect(await accountFor(person(typeof verified, email ?? "", verified), null)).toBe(
      "AddressUnverified",
    );
    expect(
      await accountFor(person(typeof verified, "free@school.example", verified), null),
    ).toMatchObject({ email: null });
  },
);

test("a verified address claims a roster's account, and shuts its teacher out", async () => {
  const teacher = await createUser({ role: "TEACHER" });
  const { id } = await createUser({ email: "roster@school.example", createdById: teacher.id });
  await createOneTimeLink({ purpose: "SIGN_IN", userId: id });
  expect(await accountFor(person("2", "roster@school.example", true), null)).toMatchObject({
    id,
    createdById: null,
  });
  expect(await db().oneTimeLink.count({ where: { userId: id } })).toBe(0);
  expect(await accountFor(person("3", "roster@school.example", true), null)).toBe("AddressInUse");
});

test("an account with a password is connected only from inside", async () => {
  const owner = await createUser({ email: "typed@school.example", passwordHash: "set" });
  const identity = person("4", "typed@school.example", true);
  expect(await accountFor(identity, null)).toBe("AddressInUse");
  expect(await accountFor(identity, owner)).toMatchObject({ id: owner.id });
  expect(await accountFor(identity, await createUser())).toBe("IdentityInUse");
  await db().user.update({ where: { id: owner.id }, data: { disabled: true } });
  expect(await accountFor(identity, null)).toBe("Disabled");
});

test("closing sign-up closes this way too, unless the administrator excepts it", async () => {
  await changeSettings({ signUpOpen: false });
  expect(await accountFor(person("5", "late@school.example", true), null)).toBe("SignUpClosed");
  await changeSettings({ signOnAlwaysOpen: true });
  expect(await accountFor(person("5", "late@school.example", true), null)).toMatchObject({
    role: "LEARNER",
  });
});

import { expect, test } from "vitest";
import { claimedAddress, domainProblem, withUserinfo } from "./sign-on-claims";
import { readSignOnRules } from "./sign-on-settings";

const email = "ada@school.example";
const plain = readSignOnRules({});
const trusting = readSignOnRules({ NAMESAKE_OIDC_TRUST_EMAIL: "true" });

test.each<[object, boolean, boolean]>([
  [{ email, email_verified: true }, true, true],
  [{ email, email_verified: false }, false, false],
  [{ email }, false, true],
  [{ email, xms_edov: true }, true, true],
  [{ email, xms_edov: "1" }, true, true],
  [{ email, xms_edov: "0" }, false, false],
  [{ preferred_username: "Ada@School.example" }, false, true],
  [{ preferred_username: email, email_verified: true }, false, true],
  [{ preferred_username: email, email_verified: false }, false, false],
  [{ email, tid: "ours", idp: "https://sts.example/ours/" }, false, true],
  [{ email, tid: "ours", idp: "https://sts.example/theirs/" }, false, false],
])("%j is verified: %s, and with trust: %s", (claims, alone, withTrust) => {
  expect(claimedAddress({ ...claims }, plain)).toMatchObject({ email, verified: alone });
  expect(claimedAddress({ ...claims }, trusting)).toMatchObject({ email, verified: withTrust });
});

test("userinfo vouches only for the address in the token, and cannot change the issuer", () => {
  const userinfo = { iss: "other", email: "bo@school.example", email_verified: true };
  expect(withUserinfo({ iss: "ours", email }, userinfo)).toEqual({ iss: "ours", email });
  expect(withUserinfo({ iss: "ours" }, userinfo)).toEqual({ ...userinfo, iss: "ours" });
});

test.each<[object, RegExp | null]>([
  [{ email, hd: "school.example" }, null],
  [{ email: "bo@pupils.school.example", hd: "school.example" }, null],
  [{ email }, /personal Google account/],
  [{ email: "ada@gmail.com" }, /not in/],
  [{ email: "ada@notschool.example", hd: "notschool.example" }, /not in/],
  [{ email, hd: "school.example", email_verified: false }, /email_verified is false/],
])("with a list of domains, Google's %j meets %s", (claims, problem) => {
  const rules = readSignOnRules({
    NAMESAKE_OIDC_DOMAINS: "School.example, @pupils.school.example",
  });
  const all = { iss: "https://accounts.google.com", email_verified: true, ...claims };
  expect(domainProblem(all, rules)).toEqual(problem && expect.stringMatching(problem));
  expect(domainProblem(all, plain)).toBeNull();
});

test("addresses are not trusted from every tenant at once", () => {
  const rulesFor = (tenant: string) => () =>
    readSignOnRules({
      NAMESAKE_OIDC_ISSUER: `https://login.microsoftonline.com/${tenant}/v2.0`,
      NAMESAKE_OIDC_TRUST_EMAIL: "true",
    });
  for (const tenant of ["common", "Organizations", "consumers"])
    expect(rulesFor(tenant)).toThrow(/multi-tenant/);
  expect(rulesFor("commonwealth.example")().trustsAddresses).toBe(true);
});

test("each provider is asked for a prompt that it has, and a wrong setting is named", () => {
  expect(plain.prompt).toBe("login");
  const google = { NAMESAKE_OIDC_ISSUER: "https://accounts.google.com" };
  expect(readSignOnRules(google).prompt).toBe("select_account");
  expect(readSignOnRules({ NAMESAKE_OIDC_PROMPT: "off" }).prompt).toBeNull();
  expect(() => readSignOnRules({ NAMESAKE_OIDC_PROMPT: "none" })).toThrow(/PROMPT must be/);
  expect(() => readSignOnRules({ NAMESAKE_OIDC_DOMAINS: "*.edu" })).toThrow(/"\*\.edu"/);
});

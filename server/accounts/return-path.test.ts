import fc from "fast-check";
import { expect, test } from "vitest";
import { returnPath, signInPath } from "./return-path";

test("a path on this site is kept whole", () => {
  expect(returnPath("/join/AB12?from=mail#top")).toBe("/join/AB12?from=mail#top");
  expect(signInPath("/teach?a=1&b=2")).toBe("/sign-in?next=%2Fteach%3Fa%3D1%26b%3D2");
});

test.each([
  "https://other.example",
  "//other.example",
  "/\\other.example",
  "/.//other.example",
  "/\t/other.example",
  "javascript:alert(1)",
  "",
  null,
  ["/a", "/b"],
])("%j leads to the first page", (wanted) => expect(returnPath(wanted)).toBe("/"));

test("no text leads off the site", () => {
  const pieces = fc.constantFrom(
    "/",
    "\\",
    ".",
    "..",
    "%2f",
    "%2e",
    "\t",
    "\n",
    " ",
    "@",
    ":",
    "?",
    "#",
    "other.example",
  );
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      expect(new URL(returnPath(`/${parts.join("")}`), "https://school.example").host).toBe(
        "school.example",
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

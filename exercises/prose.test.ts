import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight } from "./highlight";
import { renderProse } from "./prose";

test.each([
  "<script>alert(1)</script>",
  "text <img src=x onerror=alert(1)> text",
  "[a](javascript:alert(1))",
  "[a](JaVaScRiPt&#58;alert(1))",
  "[a]\n\n[a]: data:text/html,x",
  "![a](javascript:alert(1))",
  "<javascript:alert(1)>",
])("%j stays inert", (markdown) => {
  expect(renderProse(markdown)).not.toMatch(/<(script|img)|<[^>]*(href|src)=/i);
});

test("what looks like markup is shown as typed", () => {
  expect(renderProse("It prints <class 'list'> or <b>")).toBe(
    "<p>It prints &#x3C;class 'list'> or &#x3C;b></p>",
  );
});

test("an image becomes a link, so that no browser calls out unasked", () => {
  expect(renderProse("![plot](https://example.org/a.png)")).toBe(
    '<p><a href="https://example.org/a.png">plot</a></p>',
  );
});

test("highlighting keeps every character", () => {
  const pieces = fc.constantFrom(
    "def ",
    "f",
    "(",
    ")",
    "'",
    '"""',
    "#",
    "\n",
    "    ",
    "é",
    "1",
    "{",
  );
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      const source = `${parts.join("")}x`;
      const lines = highlight(source).lines.map((line) => line.map(([text]) => text).join(""));
      expect(lines.join("\n")).toBe(source);
    }),
    { seed: 3 },
  );
  expect(highlight("if x: 1").lines[0]).toContainEqual(["if", "tok-keyword"]);
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lessonPrograms, parseLesson } from "./lesson";

const fence = (info: string, code = "print(1)") => `\`\`\`${info}\n${code}\n\`\`\``;

describe("parseLesson", () => {
  it("holds a prediction's explanation apart from the text around it", () => {
    const blocks = parseLesson(
      `Before.\n\n${fence("python predict atoms cpython refutes=del-frees")}\n\n> One\n>\n> two.\n\nAfter.`,
    );
    expect(blocks).toEqual([
      { type: "text", markdown: "Before." },
      {
        type: "predict",
        number: 1,
        source: "print(1)\n",
        cpythonOnly: true,
        atoms: true,
        refutes: "del-frees",
        explanation: "One\n\ntwo.",
      },
      { type: "text", markdown: "After." },
    ]);
  });

  it("leaves other fences, and a quotation after an example, in the text", () => {
    const blocks = parseLesson(`${fence("python")}\n\n> Quoted.\n\n${fence("sh", "ls")}`);
    expect(blocks).toMatchObject([
      { type: "example", explanation: "" },
      { type: "text", markdown: `> Quoted.\n\n${fence("sh", "ls")}` },
    ]);
  });

  it.each([
    ["python predict", /follow it with/],
    ["python steper", /marked "steper"/],
    ["python predict refutes=constructor", /marked "refutes=constructor"/],
    ["python stepper refutes=del-frees", /mark it "predict"/],
  ])("refuses a lone fence marked %s", (info, message) => {
    expect(() => parseLesson(fence(info))).toThrow(message);
  });

  it("gives back every program unchanged and in order", () => {
    const line = fc.stringMatching(/^[a-z#>= ]{0,12}[a-z]$/);
    const source = fc.array(line, { minLength: 1 }).map((lines) => lines.join("\n"));
    fc.assert(
      fc.property(fc.array(source), (sources) => {
        const markdown = sources.map((code) => fence("python stepper", code)).join("\n\nText.\n\n");
        expect(lessonPrograms(markdown).map(({ number, source }) => [number, source])).toEqual(
          sources.map((code, index) => [index + 1, `${code}\n`]),
        );
      }),
      { seed: 6, numRuns: 40 },
    );
  });
});

import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeText, detectText, NotTextError } from "./decode";

const program = (text: string) => `names = ["${text}"]\nprint(names)\n`;

test("every Unicode form, with any line ends, gives the same text", () => {
  const encodings = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be");
  const words = fc.string({ unit: fc.constantFrom(..."aé漢😀 ") });
  fc.assert(
    fc.property(
      words,
      encodings,
      fc.boolean(),
      fc.constantFrom("\n", "\r\n", "\r"),
      (word, encoding, addBOM, end) => {
        const bytes = iconv.encode(program(word).replaceAll("\n", end), encoding, { addBOM });
        expect(detectText(bytes)).toEqual({ text: program(word), encoding, guessed: false });
      },
    ),
    { seed: 1 },
  );
});

test.each([
  ["windows-1252", "café"],
  ["windows-1252", "“quoted” – it’s ‘so’…"],
  ["windows-1252", "5 € at 20 °C, 2 × 3"],
  ["windows-1252", "größer, naïve, à côté"],
  ["windows-1250", "žluťoučký kůň"],
  ["windows-1251", "Привет, это список"],
  ["shift_jis", "これはリストです"],
])("%s is recognised in %j, and called a guess", (encoding, text) => {
  expect(detectText(iconv.encode(program(text), encoding))).toMatchObject({
    text: program(text),
    guessed: true,
  });
});

test("a coding comment, or a choice, settles the code page", () => {
  const source = `#!/usr/bin/python\n# -*- coding: koi8-r -*-\n${program("да")}`;
  expect(decodeText(iconv.encode(source, "koi8-r"))).toBe(source);
  expect(decodeText(Buffer.from(source))).toBe(source);
  expect(detectText(iconv.encode("да", "koi8-r"), "koi8-r").text).toBe("да");
  expect(() => detectText(Buffer.from("a"), "klingon")).toThrow(/no encoding called klingon/);
});

test("an empty file is empty text, and a binary file is refused", () => {
  expect(decodeText(new Uint8Array())).toBe("");
  expect(() => decodeText(Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"))).toThrow(
    NotTextError,
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { readPastedList } from "./pasted-list";

const person = (id: string, name: string, ...ids: string[]) => ({
  id,
  knownAs: { names: [name], ids },
});
const CLASS = [
  person("ann", "Ann Lee", "ann@x.example", "alee", "00123"),
  person("zoe", "Zoë O’Neil-Smith", "zoe@x.example", "00456"),
  person("sam1", "Sam Roy", "sam1@x.example", "777"),
  person("sam2", "Sam Roy", "sam2@x.example", "888"),
  person("lee", "李 明", "lee"),
];

test.each([
  ["Ann Lee\r\n\r\n  zoe oneil smith \n", ["ann", "zoe"]],
  ["Lee, Ann\nO'Neil-Smith, Zoë", ["ann", "zoe"]],
  ["Lee, Ann; 李 明, ZOE@X.EXAMPLE", ["ann", "lee", "zoe"]],
  ["ann@x.example zoe@x.example", ["ann", "zoe"]],
  ['"Roy, Sam" <sam2@x.example>, Ann Lee <private@home.example>', ["sam2", "ann"]],
  ["Student ID\n123\n#00456", ["ann", "zoe"]],
  ["Last name\tFirst name\tID\nRoy\tSam\t888\t2 days\nLee\tAnn\t\tLab 1", ["sam2", "ann"]],
  ["Name,Email\nSam Roy,sam1@x.example", ["sam1"]],
  ["1. Sam Roy (888)\n- alee", ["sam2", "ann"]],
])("%j finds %j", (text, ids) => {
  expect(readPastedList(text, CLASS)).toEqual({ ids, unknown: [], ambiguous: [] });
});

test("what names nobody, or could be two people, is handed back and chooses no one", () => {
  expect(
    readPastedList("Sam Roy\nAnn\nann@x.example, an@x.example\nZoe ONeil Smith\t777", CLASS),
  ).toEqual({
    ids: ["ann"],
    unknown: ["Ann", "an@x.example"],
    ambiguous: ["Sam Roy", "Zoe ONeil Smith 777"],
  });
});

test("addresses find exactly their owners, whatever stands between them", () => {
  const between = fc.constantFrom(" ", ",", "; ", "\n", "\r\n", ",\n\n");
  fc.assert(
    fc.property(fc.shuffledSubarray(CLASS.slice(0, 4)), between, (some, separator) => {
      const text = some.map(({ knownAs }) => knownAs.ids[0]?.toUpperCase()).join(separator);
      const ids = some.map(({ id }) => id);
      expect(readPastedList(text, CLASS)).toEqual({ ids, unknown: [], ambiguous: [] });
    }),
    { seed: 19 },
  );
});

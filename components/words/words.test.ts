import { expect, test } from "vitest";
import { wordsIn } from "./words";

test.each([
  ["Line 2 binds it, and it stays bound.", ["bind"]],
  ["Rebinding moves one name.", ["rebind"]],
  ["Aliases see the mutation.", ["mutate", "alias"]],
  ["A permutation of an immutable, out of bounds or unbound.", []],
])("the words to explain in %j", (text, words) => {
  expect(wordsIn(text)).toEqual(words);
});

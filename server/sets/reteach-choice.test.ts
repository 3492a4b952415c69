import { expect, test } from "vitest";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { chooseReteach, topicsReached } from "./reteach-choice";

const exercise = (id: string, groups: MisconceptionId[][], level = 1) => ({
  id,
  level,
  profile: { detects: groups.flat(), groups },
});
const many = (misconception: MisconceptionId, count: number) =>
  Array.from({ length: count }, (_, n) => exercise(`${misconception} ${n}`, [[misconception]]));

const WRONG: MisconceptionId[] = ["call-copies", "one-scope", "plus-mutates", "names-linked"];
const share = (chosen: string[]) =>
  WRONG.map((id) => chosen.filter((one) => one.startsWith(id)).length);

test("the worst three share the ten, and the fourth gets what they cannot fill", () => {
  expect(
    share(
      chooseReteach(
        WRONG,
        WRONG.flatMap((id) => many(id, 9)),
        new Set(),
      ),
    ),
  ).toEqual([4, 3, 3, 0]);
  const scarce = WRONG.flatMap((id) => many(id, id === "names-linked" ? 9 : 2));
  expect(share(chooseReteach(WRONG, scarce, new Set()))).toEqual([2, 2, 2, 4]);
});

test("a class has reached what is open to it or half have answered, not what one has run ahead to", () => {
  const answered = [["names", "lifetime", "lifetime"], ["names"], ["calls"], []];
  expect(topicsReached(["copies"], answered)).toEqual(new Set(["copies", "names"]));
  expect(topicsReached([], [["names"], ["calls"], ["copies"]]).size).toBe(3);
});

test("it passes over what was assigned or cannot tell two beliefs apart, and starts easy", () => {
  const bank = [
    exercise("assigned", [["call-copies"]]),
    exercise("blurred", [["call-copies", "one-scope"]]),
    exercise("unrelated", [["plus-mutates"]]),
    exercise("hard", [["call-copies"]], 3),
    ...many("call-copies", 9),
  ];
  expect(chooseReteach(["call-copies"], bank, new Set(["assigned"]))).toEqual([
    ...many("call-copies", 9).map(({ id }) => id),
    "hard",
  ]);
});

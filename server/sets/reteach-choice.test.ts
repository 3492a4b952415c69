import { expect, test } from "vitest";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { chooseReteach } from "./reteach-choice";

const exercise = (id: string, groups: MisconceptionId[][], level = 1) => ({
  id,
  level,
  topic: "calls" as const,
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

test("it repeats an exercise before it takes one from a topic that the class has not reached", () => {
  const bank = [
    { ...exercise("ahead", [["call-copies"]]), topic: "lifetime" as const },
    ...many("call-copies", 10),
  ];
  expect(chooseReteach(["call-copies"], bank, new Set(["call-copies 0"]))).not.toContain("ahead");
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

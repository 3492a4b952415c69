import type { Divergence } from "@/engine/diagnosis/types";
import { layOut } from "../layout/layout";
import { marksOf } from "../marks";
import { type ComparedSide, sideBySide } from "../side-by-side";

const WIDTH = 400;

/** All that is written and joined in a side's picture, without positions or ids. */
function drawn({ trace, step }: ComparedSide): string {
  const picture = layOut(trace, { atoms: false, width: WIDTH }, step, step).pictureAt(step);
  const boxes = [...picture.frames, ...picture.cards].map(({ title, cells }) => [
    title,
    cells.map(({ label, text, whole, value }) => [
      label,
      whole ?? text ?? picture.cards.findIndex(({ object }) => object.id === value),
    ]),
  ]);
  const gone = [...marksOf(trace.steps[step], picture).cells].filter(([, mark]) => mark === "gone");
  return JSON.stringify([boxes, gone.length, picture.cards.map(({ object }) => object.position)]);
}

/** What a learner first sees of a divergence. The printed text is no part of it. */
export function firstSight(divergence: Divergence): {
  line: number;
  differs: boolean;
  facts: string[][];
} {
  const runs = sideBySide(divergence);
  const { line, sides } = runs.at(runs.parting);
  return {
    line,
    differs: drawn(sides[0]) !== drawn(sides[1]),
    facts: sides.map(({ facts }) => facts),
  };
}

import { type Appearance, overlap, type Tie } from "../appearances";
import { type Block, blockOf, type Space } from "./block";
import { chainBlocks } from "./chains";
import { familiesOf, type Family } from "./families";
import { findGrid } from "./grids";
import { hasSides, treeBlocks } from "./trees";

/** Nodes that list their neighbours, and so have several parents or hold their own parent. */
function isGraph({ containers, forward, nodes }: Family): boolean {
  const listed = forward.filter(({ from }) => containers.includes(from));
  const hasTwoParents = listed.some((a) =>
    listed.some((b) => a.to === b.to && a.from !== b.from && overlap(a, b) && a.last === b.last),
  );
  return (
    hasTwoParents ||
    (listed.length > 0 && nodes.every((node) => listed.some(({ to }) => to === node)))
  );
}

export interface Structures {
  /** Every appearance is in one of them. Oldest first. */
  blocks: Block[];
  /** Whether a tie joins the nodes of a graph. They stand side by side, none deeper than another. */
  isEdge: (tie: Tie) => boolean;
}

/** Finds the chains, trees and grids among the objects, by what holds what over the whole trace. */
export function structuresOf(appearances: Appearance[], space: Space): Structures {
  const blocks = new Map<Appearance, Block>();
  const isFree = (appearance: Appearance) => !blocks.has(appearance);
  const add = (block: Block) => {
    if (!block.members.every(({ appearance }) => isFree(appearance))) return;
    for (const { appearance } of block.members) blocks.set(appearance, block);
  };
  const neighbourLists = new Set<Appearance | null>();
  for (const family of familiesOf(appearances)) {
    const isChain =
      family.containers.length === 0 &&
      !hasSides(family) &&
      new Set(family.forward.map(({ label }) => label)).size === 1;
    if (isGraph(family)) for (const container of family.containers) neighbourLists.add(container);
    else (isChain ? chainBlocks : treeBlocks)(family, space).forEach(add);
  }
  for (const appearance of appearances) {
    const grid = isFree(appearance) && findGrid(appearance, isFree, space);
    if (grid) add(grid);
  }
  const alone = (appearance: Appearance) =>
    blockOf("card", [
      { appearance, x: 0, y: 0, width: appearance.width, height: appearance.height },
    ]);
  return {
    blocks: [
      ...new Set(appearances.map((appearance) => blocks.get(appearance) ?? alone(appearance))),
    ],
    isEdge: ({ from, to }) =>
      neighbourLists.has(from) &&
      to.incoming.some((tie) => !neighbourLists.has(tie.from) && tie.last === to.last),
  };
}

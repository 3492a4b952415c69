import { type Appearance, lengthOf, type Tie } from "./appearances";
import type { Block, Member } from "./structures/block";
import type { Structures } from "./structures/structures";

/** A tie from one block to another, or from a name. */
export interface Hold {
  tie: Tie;
  from: { node: Node; member: Member } | null;
  to: Node;
}

/** A block in the graph of what holds what. The plan fills in its position. */
export interface Node {
  block: Block;
  x: number;
  y: number;
  /** The length of the longest line of holds that leads to it. */
  depth: number;
  /** Those that lead on, and not back to a holder. */
  incoming: Hold[];
  outgoing: Hold[];
}

/** Holders before what they hold. A cycle is broken at the arrow that leads back to its oldest member. */
function holdersFirst(nodes: Node[]): Node[] {
  const seen = new Set<Node>();
  const finished: Node[] = [];
  for (const root of nodes) {
    if (seen.has(root)) continue;
    seen.add(root);
    const path = [{ node: root, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const held = top.node.outgoing[top.next++]?.to;
      if (!held) {
        finished.push(top.node);
        path.pop();
      } else if (!seen.has(held)) {
        seen.add(held);
        path.push({ node: held, next: 0 });
      }
    }
  }
  return finished.reverse();
}

/** The ties that have a say in where a block goes. A queue that holds a tree's nodes in turn has none. */
function tiesInto({ kind, members }: Block): Tie[] {
  const inside = new Set<Appearance | null>(members.map(({ appearance }) => appearance));
  const ties = (kind === "chain" ? members : members.slice(0, 1))
    .flatMap(({ appearance }) => appearance.incoming)
    .filter(({ from }) => !inside.has(from));
  if (kind === "card" || kind === "grid") return ties;
  const longest = ties.reduce((most, tie) => Math.max(most, lengthOf(tie)), 0);
  return ties.filter((tie) => lengthOf(tie) >= longest / 2);
}

/** The blocks by depth: first those that only names hold, then what those hold, and so on. */
export function layersOf({ blocks, isEdge }: Structures): Node[][] {
  const nodes = blocks.map((block): Node => ({
    block,
    x: 0,
    y: 0,
    depth: 0,
    incoming: [],
    outgoing: [],
  }));
  const places = new Map(
    nodes.flatMap((node) =>
      node.block.members.map((member) => [member.appearance, { node, member }]),
    ),
  );
  for (const to of nodes) {
    for (const tie of tiesInto(to.block).filter((each) => !isEdge(each))) {
      const from = (tie.from && places.get(tie.from)) ?? null;
      (from?.node.outgoing ?? to.incoming).push({ tie, from, to });
    }
  }
  const done = new Set<Node>();
  for (const node of holdersFirst(nodes)) {
    done.add(node);
    for (const hold of node.outgoing.filter(({ to }) => !done.has(to))) {
      hold.to.depth = Math.max(hold.to.depth, node.depth + 1);
      hold.to.incoming.push(hold);
    }
  }
  const layers: Node[][] = [];
  for (const node of nodes) (layers[node.depth] ??= []).push(node);
  return layers;
}

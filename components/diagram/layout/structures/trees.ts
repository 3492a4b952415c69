import { hierarchy, tree } from "d3-hierarchy";
import type { Appearance } from "../appearances";
import { snap } from "../boxes";
import type { Card, Entry } from "../types";
import { type Block, blockOf, type Member, type Space } from "./block";
import { type Family, nodeMember, type SlotTie } from "./families";

const GAP = { across: 24, tight: 16, down: 40 };
const MOST_AT_FOOT = 6;
const SIDES = /^['"_]*(left|right)/i;

interface Branch {
  /** Null for a missing child, which keeps its sibling to one side. */
  member: Member | null;
  children: Branch[];
}

export function hasSides({ forward }: Family): boolean {
  return forward.some(({ label }) => SIDES.test(label));
}

/** Each node hangs under its first parent, and stays there when the links change. */
function firstParents({ forward }: Family): Map<Appearance, SlotTie> {
  const parents = new Map<Appearance, SlotTie>();
  for (const tie of forward) {
    let above: Appearance | undefined = tie.from;
    while (above && above !== tie.to) above = parents.get(above)?.from;
    if (!above && !parents.has(tie.to)) parents.set(tie.to, tie);
  }
  return parents;
}

/** Too wide a tree is pressed together, and a node that then meets another goes lower. */
function arrange(root: Branch, { beside }: Space): Block {
  const widthOf = ({ member }: Branch) => member?.width ?? 0;
  const tidy = (gap: number) => {
    const layout = tree<Branch>()
      .nodeSize([1, 1])
      .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + gap);
    const nodes: { member: Member; parent?: Member | null; left: number }[] = [];
    layout(hierarchy(root)).eachBefore(({ data: { member }, parent, x }) => {
      if (member) nodes.push({ member, parent: parent?.data.member, left: x - member.width / 2 });
    });
    const start = Math.min(...nodes.map(({ left }) => left));
    const width = Math.max(...nodes.map(({ left, member }) => left + member.width)) - start;
    return { nodes, start, width };
  };
  const roomy = tidy(GAP.across);
  const { nodes, start, width } = roomy.width <= beside ? roomy : tidy(GAP.tight);
  const placed: Member[] = [];
  for (const { member, parent, left } of nodes) {
    const squeeze =
      width <= beside ? 1 : Math.max(0, beside - member.width) / (width - member.width || 1);
    member.x = snap((left - start) * squeeze);
    member.y = parent ? parent.y + parent.height + GAP.down : 0;
    for (const other of placed.toSorted((a, b) => a.y - b.y)) {
      const isBeside =
        other.x + other.width + GAP.tight <= member.x ||
        member.x + member.width + GAP.tight <= other.x;
      const isAbove = member.y + member.height + GAP.tight <= other.y;
      if (!isBeside && !isAbove) member.y = Math.max(member.y, other.y + other.height + GAP.across);
    }
    placed.push(member);
  }
  return blockOf("tree", placed);
}

/** Each tree from the top down. */
export function treeBlocks(family: Family, space: Space): Block[] {
  const { nodes, containers, labels } = family;
  const parents = firstParents(family);
  const footOf =
    (appearance: Appearance) =>
    (card: Card): Entry[] => {
      const isLink = ({ label, value }: Entry) =>
        value !== null &&
        (containers.includes(appearance) || labels.has(label) || SIDES.test(label));
      const foot = card.cells.filter(isLink);
      return foot.length <= MOST_AT_FOOT ? foot : [];
    };
  const branchOf = (appearance: Appearance): Branch => {
    const ties = [...parents.values()].filter(({ from }) => from === appearance);
    const children = ties.sort((a, b) => a.y - b.y).map(({ to }) => branchOf(to));
    const side =
      ties.length === 1 ? SIDES.exec(ties[0]?.label ?? "")?.[1]?.toLowerCase() : undefined;
    if (side) children.splice(side === "left" ? 1 : 0, 0, { member: null, children: [] });
    return { member: nodeMember(appearance, space.room, footOf(appearance)), children };
  };
  return [...nodes, ...containers]
    .filter((each) => !parents.has(each))
    .map((root) => arrange(branchOf(root), space));
}

import type { Appearance } from "../appearances";
import { type Block, blockOf, type Member, type Space } from "./block";
import { type Family, nodeMember } from "./families";

const GAP = { across: 32, tight: 24, down: 32, betweenRows: 48 };
/** With room for fewer nodes side by side, a column reads better than many short rows. */
const SHORTEST_ROW = 4;

/**
 * The nodes in the order in which they were first linked. A node that is inserted later has its
 * place kept from the start. Links that turn round or lead into another chain move nothing.
 */
function rowsOf({ nodes, forward }: Family): Appearance[][] {
  const rows = new Map(nodes.map((node) => [node, [node]]));
  const holds = (from?: Appearance, to?: Appearance) =>
    forward.some((tie) => tie.from === from && tie.to === to);
  for (const { from, to } of forward) {
    const [left = [], right = []] = [rows.get(from), rows.get(to)];
    const [at, before] = [left.indexOf(from), right.indexOf(to)];
    let joined: Appearance[] | undefined;
    if (left === right) continue;
    if (at === left.length - 1 && before === 0) joined = [...left, ...right];
    else if (left.length === 1 && holds(right[before - 1], from))
      joined = right.toSpliced(before, 0, from);
    else if (right.length === 1 && holds(to, left[at + 1])) joined = left.toSpliced(at + 1, 0, to);
    if (joined) for (const node of joined) rows.set(node, joined);
  }
  return [...new Set(rows.values())];
}

function arrange(members: Member[], { beside, room }: Space): Block {
  const width = Math.max(...members.map((member) => member.width));
  const fittingWith = (gap: number) => Math.floor((beside + gap) / (width + gap));
  const gap = fittingWith(GAP.across) >= members.length ? GAP.across : GAP.tight;
  const fitting = fittingWith(gap);
  const isColumn =
    fitting < Math.min(SHORTEST_ROW, members.length) || (room.terse && members.length > 2);
  const perRow = isColumn ? 1 : fitting;
  let [y, bottom] = [0, 0];
  for (const [index, member] of members.entries()) {
    if (index > 0 && index % perRow === 0) y = bottom + (isColumn ? GAP.down : GAP.betweenRows);
    Object.assign(member, { x: (index % perRow) * (width + gap), y });
    bottom = Math.max(bottom, y + member.height);
  }
  return blockOf("chain", members);
}

/** Each chain in a row. Where that is too wide it wraps, and on a phone it is a column. */
export function chainBlocks(family: Family, space: Space): Block[] {
  const { labels, forward } = family;
  const leadsOn = (label: string) => Number(label === forward[0]?.label);
  const rows = rowsOf(family);
  const turnsRound = forward.some(({ from, to }) =>
    rows.some((row) => row.includes(to) && row.indexOf(to) === row.indexOf(from) - 1),
  );
  // From a node's foot an arrow can leave to the left as straight as to the right.
  const isOneWay = labels.size === 1 && (!turnsRound || space.room.terse);
  const memberFor = (node: Appearance, width = 0) =>
    nodeMember(
      node,
      space.room,
      ({ cells }) =>
        isOneWay
          ? []
          : cells
              .filter(({ label }) => labels.has(label))
              .sort((a, b) => leadsOn(a.label) - leadsOn(b.label)),
      width,
    );
  const widest = Math.max(...family.nodes.map((node) => memberFor(node).width));
  return rows.map((row) =>
    arrange(
      row.map((node) => memberFor(node, widest)),
      space,
    ),
  );
}

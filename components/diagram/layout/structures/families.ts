import { type Appearance, overlap, type Tie } from "../appearances";
import { nodeBox, type Room } from "../boxes";
import type { Card, Entry } from "../types";
import { type Member, memberOf } from "./block";

/** More than a picture shows at once. Such a family would be mostly empty places. */
const MOST_MEMBERS = 48;
const BACKWARD = /^['"_]*(pr[ev]|parent|back|before|up|father|owner)/i;

export type SlotTie = Tie & { from: Appearance };

/** Objects of one kind that hold each other: the nodes of a chain, a tree or a graph. */
export interface Family {
  nodes: Appearance[];
  /** The containers between a node and its children, such as `node.children`. */
  containers: Appearance[];
  /** The ties among all these, oldest first, but for those that lead back, as `prev` does. */
  forward: SlotTie[];
  /** The labels of the slots by which its nodes hold each other, either way. */
  labels: Set<string>;
}

/** What an object must have in common with another to be a node like it. */
function traitsOf({ object: { shape, type }, cards, outgoing }: Appearance): string[] {
  const cells = cards.at(-1)?.cells.filter(({ value }) => value !== null) ?? [];
  const labels = `${shape} ${cells.map(({ label }) => label).join()}`;
  if (shape === "instance") return [type, labels];
  // The nodes of a trie have other keys each, but all are single letters.
  if (shape === "mapping")
    return outgoing.every(({ label }) => label.length <= 3) ? [labels, "trie"] : [labels];
  const isRecord =
    shape === "sequence" && cells.length >= 2 && cells.length <= 3 && cells[0]?.text !== null;
  return isRecord ? [`${type} ${cells.length}`] : [];
}

/** Two instances are enough. Dicts and lists nest for many other reasons. */
function isStructure(nodes: Appearance[]): boolean {
  const shape = nodes[0]?.object.shape;
  const holders = nodes.filter(({ outgoing }) => outgoing.length > 0).length;
  return shape === "instance"
    ? nodes.length >= 2
    : nodes.length >= (shape === "mapping" ? 3 : 4) && holders >= 2;
}

function backwardLabels(ties: SlotTie[]): string[] {
  const labels = [...new Set(ties.map(({ label }) => label))];
  const named = labels.filter((label) => BACKWARD.test(label));
  if (named.length > 0) return named.length < labels.length ? named : [];
  const isMirrored = (tie: SlotTie) =>
    tie.to.outgoing.some(
      (other) => other.to === tie.from && other.label !== tie.label && overlap(tie, other),
    );
  return labels.length === 2 && ties.filter(isMirrored).length > ties.length / 2
    ? labels.slice(1)
    : [];
}

function familyOf(members: Set<Appearance>, isContainer: Set<Appearance>): Family {
  const nodes = [...members].filter((member) => !isContainer.has(member));
  const leadsOn = (tie: Tie) => members.has(tie.to);
  const labels = new Set(
    nodes.flatMap(({ outgoing }) => outgoing.filter(leadsOn).map(({ label }) => label)),
  );
  const containers = [...members].filter((member) => isContainer.has(member));
  // The empty container of a leaf belongs to the tree as well.
  for (const { label, to } of containers.length > 0
    ? nodes.flatMap(({ outgoing }) => outgoing)
    : []) {
    if (!labels.has(label) || members.has(to) || to.outgoing.length > 0) continue;
    members.add(to);
    containers.push(to);
  }
  const ties = [...members]
    .flatMap((from) => from.outgoing.filter(leadsOn).map((tie): SlotTie => ({ ...tie, from })))
    .sort((a, b) => a.first - b.first);
  const backward = backwardLabels(ties.filter(({ from }) => !isContainer.has(from)));
  const forward = ties.filter(
    ({ from, label }) => isContainer.has(from) || !backward.includes(label),
  );
  return { nodes, containers, forward, labels };
}

export function familiesOf(appearances: Appearance[]): Family[] {
  const traits = new Map(appearances.map((each) => [each, traitsOf(each)]));
  const isAlike = (a: Appearance, b: Appearance) =>
    traits.get(a)?.some((trait) => traits.get(b)?.includes(trait));
  const neighbours = new Map<Appearance, Appearance[]>(appearances.map((each) => [each, []]));
  const join = (a: Appearance, b: Appearance) => {
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  };
  const isContainer = new Set<Appearance>();
  for (const node of appearances) {
    for (const { to } of node.outgoing) {
      if (isAlike(node, to)) join(node, to);
      else if (
        node.object.shape !== "sequence" &&
        ["sequence", "mapping", "set"].includes(to.object.shape)
      ) {
        const children = to.outgoing.filter((tie) => isAlike(node, tie.to));
        if (children.length === 0 || children.length < to.outgoing.length) continue;
        isContainer.add(to);
        for (const each of [node, ...children.map((tie) => tie.to)]) join(to, each);
      }
    }
  }
  const seen = new Set<Appearance>();
  return appearances.flatMap((start) => {
    if (seen.has(start) || neighbours.get(start)?.length === 0) return [];
    const members = new Set([start]);
    for (const member of members)
      for (const other of neighbours.get(member) ?? []) members.add(other);
    for (const member of members) seen.add(member);
    if (members.size > MOST_MEMBERS) return [];
    const family = familyOf(members, isContainer);
    return isStructure(family.nodes) ? family : [];
  });
}

/** A node keeps one width while its links change. The cells that `footOf` picks go at its foot. */
export function nodeMember(
  appearance: Appearance,
  room: Room,
  footOf: (card: Card) => Entry[],
  least = 0,
): Member {
  const atLeast = (width: number) => (card: Card) => {
    const foot = footOf(card);
    const rows = card.cells.filter((cell) => !foot.includes(cell));
    return nodeBox(
      card.object.shape === "instance" ? card.object.type : card.title,
      rows,
      foot,
      room,
      width,
    );
  };
  return memberOf(appearance, atLeast(memberOf(appearance, atLeast(least)).width));
}

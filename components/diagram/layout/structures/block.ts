import type { Appearance, Span } from "../appearances";
import { type Room, snapUp } from "../boxes";
import type { Box, Card, Point, Size } from "../types";

export interface Member extends Point, Size {
  appearance: Appearance;
  /** Draws its card in the form that the structure needs. */
  reshape?: (card: Card) => Box;
}

/** Cards that are placed as one: a chain, a tree, a grid, or a card by itself. */
export interface Block extends Span, Size {
  kind: "chain" | "tree" | "grid" | "card";
  /** Their positions are relative to the block. A grid's first member holds its rows. */
  members: Member[];
}

export interface Space {
  room: Room;
  /** The width beside the frames. */
  beside: number;
  /** The width of the whole picture. */
  whole: number;
}

export function blockOf(kind: Block["kind"], members: Member[]): Block {
  const most = (measure: (member: Member) => number) => Math.max(...members.map(measure));
  return {
    kind,
    members,
    first: -most(({ appearance }) => -appearance.first),
    last: most(({ appearance }) => appearance.last),
    width: snapUp(most(({ x, width }) => x + width)),
    height: snapUp(most(({ y, height }) => y + height)),
  };
}

/** A member that has room for each of its cards in the new form. */
export function memberOf(appearance: Appearance, reshape: (card: Card) => Box): Member {
  const member = { appearance, reshape, x: 0, y: 0, width: 0, height: 0 };
  for (const { width, height } of appearance.cards.map(reshape)) {
    member.width = Math.max(member.width, width);
    member.height = Math.max(member.height, height);
  }
  return member;
}

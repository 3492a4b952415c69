import type { FrameId, ObjectId, TraceObject } from "@/engine/trace/types";

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rect = Point & Size;

/** What one name or one slot shows. */
export interface Entry {
  /** Unique in its box: the name, or the slot's index. */
  key: string;
  label: string;
  /** Null where an arrow starts instead. */
  text: string | null;
  /** The label and the text in full, if either was shortened. */
  whole?: string;
  /** Null for a note, such as the count of what is left out. */
  value: ObjectId | null;
  /** The label is the diagram's word, not the program's. */
  aside?: boolean;
  /** The text stands for a function or a module, and is no value as Python would print it. */
  summary?: boolean;
  /** The slots that it stands for: from the first up to, not including, the second. */
  slots?: [number, number];
}

/** Its position is relative to its box. */
export interface Cell extends Entry, Rect {
  /** Where its label stands: at the box's left edge, above the cell, or nowhere. */
  labelAt: "left" | "above" | "none";
}

/** One element of an array's base, in the small map on a view. */
export interface Tile extends Point {
  size: number;
  filled: boolean;
}

export interface Box extends Size {
  title: string;
  /**
   * A strip has its cells side by side, and rows have them one under the other. A node has rows,
   * and its links side by side at its foot. A line is one row of a grid, with its title at its end.
   */
  form: "strip" | "rows" | "node" | "line";
  cells: Cell[];
  map?: Tile[];
  /** For an array: where in its owner's buffer each cell lies, by the cell's key. */
  buffer?: { owner: ObjectId; places: Map<string, number> };
}

export interface FrameBox extends Box, Point {
  links: Link[];
  /** Null for the count of calls left out. */
  id: FrameId | null;
}

export interface Card extends Box {
  links: Link[];
  /** Without its slots: a long trace would keep a copy of them for every step. */
  object: Pick<TraceObject, "id" | "shape" | "type" | "position" | "fields">;
  /** The slots that its latest mutation changed. */
  changed?: ReadonlySet<number>;
}

/** An arrow, before anything has a position. */
export interface Link {
  /** Names the cell that it starts from, the same in every step. */
  port: string;
  /** Null for a name. */
  holder: ObjectId | null;
  /** The middle of the cell: from the top of the holder, or for a name from the top of the diagram. */
  y: number;
  /** The key of that cell. */
  key: string;
  target: ObjectId;
  /** Where it pointed before this step. */
  former: boolean;
}

/** What is drawn of one step. */
export interface Scene {
  frames: FrameBox[];
  cards: Map<ObjectId, Card>;
  links: Link[];
  /** How many arrows are missing because their objects did not fit. */
  omitted: number;
}

/** A cubic Bézier curve that starts where the last one ended. */
export type Curve = [control1: Point, control2: Point, end: Point];

export interface Arrow extends Pick<Link, "port" | "holder" | "target" | "former"> {
  start: Point;
  /** How far from its start it is clear of its own box. */
  clearFrom: number;
  curves: Curve[];
}

export interface Picture extends Size {
  frames: FrameBox[];
  cards: (Card & Point)[];
  arrows: Arrow[];
  omitted: number;
}

export interface LayoutOptions {
  /** Draw numbers and strings as objects too. */
  atoms: boolean;
  /** Draw functions, classes and closure cells even where they do not matter. */
  definitions?: boolean;
  /** Names to leave out, in every frame, with the objects that only they reach. */
  hidden?: ReadonlySet<string>;
  /** The room there is, in pixels. A picture that cannot fit comes out wider. */
  width: number;
}

export const TRACE_VERSION = 1;

/** One object for its whole life. Never an address, and never reused within a trace. */
export type ObjectId = number;

/** One call. The module's frame is 0 and is there from the start. */
export type FrameId = number;

/** A place in an object that holds another: an element, a named part, or a dict's entry. */
export type Slot =
  ObjectId | { label: string; value: ObjectId } | { key: ObjectId; value: ObjectId };

export const SHAPES = [
  "atom",
  "sequence",
  "set",
  "mapping",
  "instance",
  "class",
  "function",
  "cell",
  "iterator",
  "generator",
  "view",
  "opaque",
  "array",
] as const;

export type Shape = (typeof SHAPES)[number];

/** A NumPy array: a window on a buffer. Its offset and its strides count elements. */
export interface ArrayState {
  dtype: "int64" | "float64" | "bool";
  shape: number[];
  strides: number[];
  offset: number;
  /** The displays of its first elements, in row order. `?` is one that `empty` left unset. */
  elements: string[];
}

export interface ArrayChange extends Partial<Pick<ArrayState, "shape" | "strides">> {
  written: [element: number, text: string][];
}

export interface TraceObject {
  id: ObjectId;
  shape: Shape;
  /** The name of its type: `list`, `Cart`. */
  type: string;
  /** An atom's display, a function's signature, a class's name, an iterator's or generator's state. */
  text?: string;
  slots?: Slot[];
  /** What a named tuple calls its slots. */
  fields?: string[];
  /** How many more slots follow those listed. */
  elided?: number;
  /** For an iterator over a sequence, the index that it gives next. */
  position?: number;
  /** Its class, if the program defined that. */
  instanceOf?: ObjectId;
  /** A view also has a slot `base`, for the array that owns the buffer. `elided` counts elements. */
  array?: ArrayState;
}

/** The `text` of a list while `sort` is at work on it. To the program it then looks empty. */
export const BEING_SORTED = "being sorted";

export interface NameRef {
  frame: FrameId;
  name: string;
}

/** Replaces `remove` slots from index `at` on with `insert`; other fields are the new values. */
export interface Mutation {
  event: "mutated";
  object: ObjectId;
  at: number;
  remove: number;
  insert: Slot[];
  /** Given if `__class__` was assigned to. */
  type?: string;
  instanceOf?: ObjectId;
  /** All that changed lies where the trace cannot read, or past the end of the text. */
  hidden?: true;
  text?: string;
  elided?: number;
  position?: number;
  /** A write to a buffer is a mutation of each array that shows what was written. */
  array?: ArrayChange;
  /** The names that reach the object, directly or through others. */
  seenBy: NameRef[];
}

export type TraceEvent =
  | { event: "created"; object: TraceObject }
  | ({ event: "bound"; object: ObjectId } & NameRef)
  | ({ event: "rebound"; object: ObjectId } & NameRef)
  | ({ event: "unbound" } & NameRef)
  | Mutation
  | { event: "freed"; object: ObjectId }
  | { event: "called"; frame: FrameId; name: string; resumed?: true }
  /** The frame and its names are gone after this step. `object` is null if an exception ended it. */
  | { event: "returned"; frame: FrameId; object: ObjectId | null; yielded?: true }
  | { event: "raised"; type: string; message: string }
  /** `typed`: the text is a line that the program read, which a terminal shows too. */
  | { event: "printed"; text: string; typed?: true };

/** A `for` statement on its way through a list or a tuple, with an iterator that no name reaches. */
export interface Loop {
  frame: FrameId;
  line: number;
  object: ObjectId;
  /** The index that it takes next. */
  position: number;
  backwards?: true;
}

/** One thing that Python did inside a line. */
export interface Part {
  action: "evaluated" | "stored" | "deleted";
  /** The expression or the target, as written. */
  source: string;
  /** The value's short display. Empty if what was deleted is not known. */
  text: string;
  /** Where `source` starts. Lines count from 1, and columns from 0 in UTF-16 units. */
  at: [line: number, column: number];
  /** The value itself: for an expression unless it is an atom, and for a store into a name. */
  object?: ObjectId;
  /** Whose name was stored or deleted. A comprehension's and a class body's names have no frame. */
  frame?: FrameId;
  /** What it did to objects. Objects that the step's own events create are not created again. */
  events?: TraceEvent[];
  /** How many of the step's events came before it. */
  after?: number;
}

/** What a test, such as that of an `if`, came to. */
export interface Finding {
  test: string;
  found: boolean;
  /** The display of its value, unless that is `True` or `False`. */
  value?: string;
  /** The test is the caller's, which went on once this step had returned. */
  afterwards?: true;
}

/** Stands for the step's output in its `order`. No name can be spelt so. */
export const PRINTING = "print()";

/** In the `order` of a step that changed nothing in the trace, but may have changed something else. */
export const UNSEEN = "unseen()";

/** A name that was bound or unbound, an object that was mutated, `PRINTING`, `UNSEEN`, or a test. */
export type Happening = string | ObjectId | Finding;

/** What running `line` changed. Objects created in one step may refer to each other in any order. */
export interface Step {
  line: number;
  frame: FrameId;
  events: TraceEvent[];
  /** Those under way after the step, outermost first. */
  loops?: Loop[];
  /** The last line has run, and Python, shutting down, printed this: from `__del__`, say. */
  atExit?: true;
  /** The program was stopped before this line ended: by a limit, or by what NumPy's subset lacks. */
  stopped?: true;
  /** Given if the step made a test, or did not mutate, rebind, bind, unbind and print in that order. */
  order?: Happening[];
  /** Only in a trace that was asked for parts. */
  parts?: Part[];
}

export interface Trace {
  version: typeof TRACE_VERSION;
  steps: Step[];
  /** The program went on after the last step, or held more than the trace records. */
  cut: boolean;
  /** Some parts are left out. */
  partsCut?: true;
  /** For a program that ran as at the `>>>` prompt, the line on which each entry starts. */
  entries?: number[];
}

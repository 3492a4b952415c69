/** A value as Python displays it, or as a learner types it. */
export type Display =
  { form: "word"; text: string } | { form: "string"; prefix: string; text: string } | Group;

export interface Group {
  form: "group";
  callee: string;
  open: string;
  entries: Entry[];
  lone: boolean;
  /** Read as an array's row, in which spaces alone part some of the numbers. */
  spaced?: boolean;
  /** A comma parts some of its entries. */
  parted?: boolean;
}

/** `1`, `'a': 1` or `x=1`. */
export interface Entry {
  key: Display | null;
  joint: string;
  value: Display;
}

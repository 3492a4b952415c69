import { z } from "zod";
import { LIMITS } from "../limits";
import { type PackedTrace, unpackTrace } from "./packing";
import { SHAPES, type Trace, TRACE_VERSION } from "./types";

const id = z.int().nonnegative();
const text = z.string();
const nameRef = { frame: id, name: text };
const slots = z.array(
  z.union([id, z.object({ label: text, value: id }), z.object({ key: id, value: id })]),
);
const state = { text: text.optional(), elided: id.optional(), position: z.int().optional() };

const axes = { shape: z.array(id).max(32), strides: z.array(z.int()).max(32) };
const array = z.object({
  dtype: z.enum(["int64", "float64", "bool"]),
  ...axes,
  offset: z.int(),
  elements: z.array(text),
});
const arrayChange = z.object({
  written: z.array(z.tuple([id, text])),
  shape: axes.shape.optional(),
  strides: axes.strides.optional(),
});

const object = z.object({
  id,
  shape: z.enum(SHAPES),
  type: text,
  slots: slots.optional(),
  fields: z.array(text).optional(),
  instanceOf: id.optional(),
  array: array.optional(),
  ...state,
});

const event = z.discriminatedUnion("event", [
  z.object({ event: z.literal("created"), object }),
  z.object({ event: z.literal("bound"), ...nameRef, object: id }),
  z.object({ event: z.literal("rebound"), ...nameRef, object: id }),
  z.object({ event: z.literal("unbound"), ...nameRef }),
  z.object({
    event: z.literal("mutated"),
    object: id,
    type: text.optional(),
    instanceOf: id.optional(),
    hidden: z.literal(true).optional(),
    at: id,
    remove: id,
    insert: slots,
    array: arrayChange.optional(),
    ...state,
    seenBy: z.array(z.object(nameRef)),
  }),
  z.object({ event: z.literal("freed"), object: id }),
  z.object({ event: z.literal("called"), ...nameRef, resumed: z.literal(true).optional() }),
  z.object({
    event: z.literal("returned"),
    frame: id,
    object: id.nullable(),
    yielded: z.literal(true).optional(),
  }),
  z.object({ event: z.literal("raised"), type: text, message: text }),
  z.object({ event: z.literal("printed"), text, typed: z.literal(true).optional() }),
]);

const loop = z.object({
  frame: id,
  line: id,
  object: id,
  position: z.int(),
  backwards: z.literal(true).optional(),
});

const tables = z.object({
  sites: z.array(z.tuple([z.enum(["evaluated", "stored", "deleted"]), text, id, id])),
  texts: z.array(text),
  changes: z.array(z.array(event)),
});

const finding = z.object({
  test: text,
  found: z.boolean(),
  value: text.optional(),
  afterwards: z.literal(true).optional(),
});

const step = z.object({
  line: id,
  frame: id,
  events: z.array(event),
  loops: z.array(loop).optional(),
  atExit: z.literal(true).optional(),
  stopped: z.literal(true).optional(),
  order: z.array(z.union([text, id, finding])).optional(),
  parts: z.array(id).optional(),
});

const traceSchema: z.ZodType<PackedTrace> = z.compile(
  z.object({
    version: z.literal(TRACE_VERSION),
    steps: z.array(step).max(LIMITS.tracedSteps),
    cut: z.boolean(),
    partsCut: z.literal(true).optional(),
    tables: tables.optional(),
  }),
);

/** A worker has run untrusted code, so what it sends is checked like any other input. */
export function parseTrace(json: string): Trace {
  return unpackTrace(traceSchema.parse(JSON.parse(json)));
}

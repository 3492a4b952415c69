import { z } from "zod";
import type { Engine } from "@/engine/engine";
import type { Part, Step, Trace, TraceEvent } from "@/engine/trace/types";
import type { JobOptions } from "@/engine/types";
import { ExerciseError } from "../errors";

/** What a scaffold wrote among the program's output: see engine/python/namesake/kinds. */
export interface ScaffoldRecord {
  at: number;
  /** What a person at the terminal would have seen in its place. */
  shown?: string;
  /** What the program printed between this record and the next. */
  then: string;
  [field: string]: unknown;
}

// eslint-disable-next-line no-control-regex -- records are set off by two control characters
const RECORD = /\x1e(\{"at": \d+[^\x1e\x1f]*\})\x1f/;

export function recordsIn(stdout: string): ScaffoldRecord[] {
  const [, ...pieces] = stdout.split(RECORD);
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return [];
    try {
      return { ...JSON.parse(piece), then: pieces[index + 1] ?? "" };
    } catch {
      // A program can print what only looks like a record.
      return [];
    }
  });
}

export function withoutRecords(stdout: string): string {
  const [first = ""] = stdout.split(RECORD, 1);
  return (
    first +
    recordsIn(stdout)
      .map(({ shown = "", then }) => shown + then)
      .join("")
  );
}

function eventsWithoutRecords(events: TraceEvent[]): TraceEvent[] {
  return events
    .map((event) =>
      event.event === "printed" ? { ...event, text: withoutRecords(event.text) } : event,
    )
    .filter((event) => event.event !== "printed" || event.text !== "");
}

export function traceWithoutRecords(trace: Trace): Trace {
  const steps = trace.steps.map((step) => ({
    ...step,
    events: eventsWithoutRecords(step.events),
    parts: step.parts?.map((part) => ({
      ...part,
      events: part.events && eventsWithoutRecords(part.events),
      after: part.after && eventsWithoutRecords(step.events.slice(0, part.after)).length,
    })),
  }));
  return { ...trace, steps };
}

/** A checkpoint's expression stands in a comment, so only its record says what it came to. */
export function withAskedParts(trace: Trace): Trace {
  const steps = trace.steps.map((step): Step => {
    const asked = step.events
      .flatMap((event) => (event.event === "printed" ? recordsIn(event.text) : []))
      .flatMap(({ at, asked: source, value: text }): Part | [] =>
        typeof source === "string" && typeof text === "string"
          ? { action: "evaluated", source, text, at: [step.line, at] }
          : [],
      );
    return { ...step, parts: [...(step.parts ?? []), ...asked] };
  });
  return { ...trace, steps };
}

const problemSchema = z.object({ line: z.int().nullable(), message: z.string() });

/** Has Python read a fence that starts on `firstLine` of the file. */
export async function planInPython<Layout>(
  engine: Engine,
  call: { entry: string; args: unknown; firstLine: number; job: JobOptions },
  layout: z.ZodType<Layout>,
): Promise<Layout> {
  const schema = z.union([z.object({ problem: problemSchema }), z.object({ layout })]);
  const reply = await engine.call(call.entry, call.args, schema, call.job);
  if (!("problem" in reply)) return reply.layout;
  const { line, message } = reply.problem;
  throw new ExerciseError({ line: call.firstLine + (line ?? 1) - 1, message });
}

export const markSchema = z.object({ line: z.int(), column: z.int() });

/** Columns count code points, as Python's do. */
export function withoutMarks(code: string, marks: z.infer<typeof markSchema>[]): string {
  const lines = code.split("\n");
  for (const { line, column } of marks) {
    lines[line - 1] = [...(lines[line - 1] ?? "")].slice(0, column).join("").trimEnd();
  }
  return lines.join("\n");
}

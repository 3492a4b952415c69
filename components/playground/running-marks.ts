import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import { useMemo } from "react";
import { endOf } from "@/engine/trace/inside";
import type { Part } from "@/engine/trace/types";
import { partValue } from "../diagram/running-code";
import type { Stepping } from "../diagram/use-stepper";
import type { RunReply } from "./use-runs";

interface Running {
  /** The program that ran. Once the editor holds another, nothing is marked. */
  source: string;
  line: number;
  part: Part | null;
  /** The line is where the program failed to start. */
  failed?: boolean;
}

const theme = EditorView.theme({
  ".cm-running": {
    background: "var(--color-accent-soft)",
    boxShadow: "inset 3px 0 var(--color-accent)",
  },
  ".cm-failed": {
    background: "var(--color-wrong-soft)",
    boxShadow: "inset 3px 0 var(--color-wrong)",
  },
  ".cm-lineNumbers .cm-gutterElement": { cursor: "pointer" },
});

class Value extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = "part-value";
    element.textContent = this.text;
    return element;
  }
}

function marksIn(doc: Text, { line, part, failed }: Running): Range<Decoration>[] {
  const lineAt = (number: number) => doc.line(Math.max(1, Math.min(number, doc.lines)));
  const offsetOf = ([number, column]: [number, number]) =>
    Math.min(lineAt(number).from + column, lineAt(number).to);
  const whole = Decoration.line({ class: failed ? "cm-failed" : "cm-running" });
  const marks = [whole.range(lineAt(line).from)];
  if (!part) return marks;
  const [from, to] = [offsetOf(part.at), offsetOf(endOf(part))];
  if (from < to) marks.push(Decoration.mark({ class: "running-part" }).range(from, to));
  const value = Decoration.widget({ widget: new Value(partValue(part)), side: 1 });
  return [...marks, value.range(doc.lineAt(to).to)];
}

/** Scrolls the editor alone. `EditorView.scrollIntoView` would move the page as well. */
function reveal(view: EditorView, line: number): void {
  const { scrollDOM } = view;
  view.requestMeasure({
    read: ({ state: { doc } }) =>
      view.lineBlockAt(doc.line(Math.max(1, Math.min(line, doc.lines))).from),
    write({ top, height }) {
      const { scrollTop, clientHeight } = scrollDOM;
      const isInView = top >= scrollTop && top + 2 * height <= scrollTop + clientHeight;
      if (!isInView) scrollDOM.scrollTop = top - (clientHeight - height) / 2;
    },
  });
}

function runningMarks(running: Running): Extension {
  const isCurrent = (doc: Text) => doc.toString() === running.source;
  return [
    theme,
    EditorView.decorations.compute(["doc"], ({ doc }) =>
      isCurrent(doc) ? Decoration.set(marksIn(doc, running), true) : Decoration.none,
    ),
    ViewPlugin.define((view) => {
      // Someone who is typing keeps their own place.
      if (isCurrent(view.state.doc) && (running.failed || !view.hasFocus))
        reveal(view, running.line);
      return {};
    }),
  ];
}

/** Marks in the editor the line that has just run and the part of it, or the line that is at fault. */
export function useRunningMarks(
  shown: RunReply | null,
  setback: RunReply | null,
  { line, part }: Stepping,
): Extension {
  return useMemo(() => {
    const fault = setback?.trace.steps.length === 0 && setback.run.error?.line;
    if (fault)
      return runningMarks({ source: setback.source, line: fault, part: null, failed: true });
    return shown ? runningMarks({ source: shown.source, line, part }) : [];
  }, [shown, setback, line, part]);
}

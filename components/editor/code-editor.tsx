"use client";

import { isolateHistory } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { Annotation, Compartment, type Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import clsx from "clsx";
import { type ReactNode, useEffect, useEffectEvent, useId, useRef } from "react";
import { editorExtensions } from "./extensions";
import { EDITOR_FRAME, EDITOR_HEIGHT } from "./frame";

interface CodeEditorProps {
  value: string;
  onChange: (value: string) => void;
  /** Python, unless another is given. It must be the same object at each render. */
  language?: Extension;
  /** Unlike `language`, it may change without a loss of the cursor or the history. */
  extension?: Extension;
  onLineNumber?: (line: number) => void;
  onMount?: (view: EditorView) => void;
  label: string;
  /** Sets the height, with `min-h-*` and `max-h-*`. */
  className?: string;
}

const fromProps = Annotation.define<true>();
const changing = new Compartment();

export function CodeEditor({
  value,
  onChange,
  language = pythonLanguage,
  extension,
  onLineNumber,
  onMount,
  label,
  className = EDITOR_HEIGHT,
}: CodeEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const hint = useId();
  const currentValue = useEffectEvent(() => value);
  const changed = useEffectEvent(onChange);
  const numberClicked = useEffectEvent((line: number) => onLineNumber?.(line));
  const mounted = useEffectEvent((view: EditorView) => onMount?.(view));

  useEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      doc: currentValue(),
      extensions: [
        editorExtensions(language, { "aria-label": label, "aria-describedby": hint }),
        changing.of([]),
        lineNumbers({
          domEventHandlers: {
            click({ state }, { from }) {
              numberClicked(state.doc.lineAt(from).number);
              return false;
            },
          },
        }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const typed = docChanged && !transactions.some((change) => change.annotation(fromProps));
          if (typed) changed(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    mounted(view);
    return () => view.destroy();
  }, [language, label, hint]);

  useEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === value) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: value },
      annotations: [fromProps.of(true), isolateHistory.of("full")],
    });
  }, [value]);

  useEffect(() => {
    editor.current?.dispatch({ effects: changing.reconfigure(extension ?? []) });
  }, [extension, language, label]);

  return (
    <div className="group flex min-w-0 flex-col">
      <div ref={host} className={clsx(EDITOR_FRAME, "overflow-hidden", className)} />
      <p
        id={hint}
        className="invisible mt-1 text-xs text-muted group-focus-within:visible pointer-coarse:hidden"
      >
        Tab indents. To leave the editor, press Esc, then Tab.
      </p>
    </div>
  );
}

"use client";

import { markdown } from "@codemirror/lang-markdown";
import { pythonLanguage } from "@codemirror/lang-python";
import { yamlFrontmatter } from "@codemirror/lang-yaml";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { useEffect, useImperativeHandle, useRef, type ReactNode, type Ref } from "react";
import type { Preview } from "@/server/authoring/preview";
import { CodeEditor } from "../editor/code-editor";

export interface EditorHandle {
  goToLine: (line: number) => void;
  /** Rewrites the text as it is at that moment. */
  change: (rewrite: (text: string) => string) => void;
}

interface MarkedEditorProps {
  value: string;
  onChange: (text: string) => void;
  preview: Preview | null;
  ref: Ref<EditorHandle>;
}

const EXERCISE_FORMAT = [
  yamlFrontmatter({ content: markdown({ defaultCodeLanguage: pythonLanguage }) }),
  EditorView.lineWrapping,
];

function lineAt({ state: { doc } }: EditorView, line: number) {
  return doc.line(Math.min(Math.max(line, 1), doc.lines));
}

/** The Markdown editor, with each problem underlined on its line. */
export function MarkedEditor({ value, onChange, preview, ref }: MarkedEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);

  useImperativeHandle(ref, () => ({
    goToLine(line) {
      const view = host.current && EditorView.findFromDOM(host.current);
      view?.dispatch({ selection: { anchor: lineAt(view, line).to }, scrollIntoView: true });
      view?.focus();
    },
    change: (rewrite) => onChange(rewrite(value)),
  }));

  useEffect(() => {
    const view = host.current && EditorView.findFromDOM(host.current);
    if (!view) return;
    const marks = (preview?.problems ?? []).flatMap(({ line, message }): Diagnostic[] => {
      if (line === null) return [];
      const { from, to } = lineAt(view, line);
      return [{ from, to, message, severity: "error" }];
    });
    view.dispatch(setDiagnostics(view.state, marks));
  }, [preview]);

  return (
    <div
      ref={host}
      className="[&_.cm-tooltip]:max-w-sm [&_.cm-tooltip]:bg-surface! [&_.cm-tooltip]:text-sm"
    >
      <CodeEditor
        language={EXERCISE_FORMAT}
        label="The exercise, in Markdown"
        className="max-h-[60vh] min-h-80 lg:max-h-[calc(100vh-13rem)]"
        value={value}
        onChange={onChange}
      />
    </div>
  );
}

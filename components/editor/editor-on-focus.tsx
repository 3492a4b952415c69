"use client";

import type { EditorView } from "@codemirror/view";
import clsx from "clsx";
import { type ReactNode, useRef, useState } from "react";
import type { Token } from "@/exercises/highlight";
import { Tokens } from "../ui/code";
import type * as Loaded from "./code-editor";
import { EDITOR_FRAME, EDITOR_HEIGHT } from "./frame";

interface EditorOnFocusProps {
  value: string;
  onChange: (value: string) => void;
  /** Those of `value`, with as much colour as is known. */
  lines: Token[][];
  label: string;
}

/**
 * The editor would nearly double a page's scripts, so it is fetched only when the learner enters the
 * field. Until it has come, or if it never does, a plain text area that looks the same takes its place.
 */
export function EditorOnFocus({ value, onChange, lines, label }: EditorOnFocusProps): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const [loaded, setLoaded] = useState<typeof Loaded>();
  const [isReplaced, setReplaced] = useState(false);
  const load = (): void => void import("./code-editor").then(setLoaded, () => {});

  /** The focus moves before the text area goes, or a phone would close its keyboard. */
  function takeOver(view: EditorView): void {
    if (area.current && area.current === document.activeElement) {
      const { selectionStart: anchor, selectionEnd: head } = area.current;
      view.dispatch({ selection: { anchor, head } });
      view.focus();
    }
    setReplaced(true);
  }

  return (
    <div className="relative min-w-0">
      {loaded && (
        <loaded.CodeEditor label={label} value={value} onChange={onChange} onMount={takeOver} />
      )}
      {!isReplaced && (
        <div
          aria-hidden={loaded && true}
          // The padding stands in for the editor's line of help.
          className={loaded ? "absolute inset-x-0 top-0 opacity-0" : "pb-5 pointer-coarse:pb-0"}
        >
          <div className={clsx(EDITOR_FRAME, EDITOR_HEIGHT, "grid overflow-auto")}>
            <div className="relative w-max min-w-full font-mono leading-[1.7]">
              <pre aria-hidden className="py-3 pr-3">
                {lines.map((line, index) => (
                  <span key={index} className="block">
                    <span className="mr-2 inline-block w-9 pr-2 text-right text-muted">
                      {index + 1}
                    </span>
                    <Tokens line={line} />
                  </span>
                ))}
              </pre>
              <textarea
                ref={area}
                aria-label={label}
                value={value}
                onFocus={load}
                onChange={({ target }) => {
                  // The field may have had the focus before this page's scripts came.
                  load();
                  onChange(target.value);
                }}
                wrap="off"
                autoCapitalize="off"
                autoCorrect="off"
                spellCheck={false}
                className="absolute inset-0 size-full resize-none overflow-hidden py-3 pl-11 text-transparent caret-ink outline-none"
              />
            </div>
          </div>
        </div>
      )}
    </div>
  );
}

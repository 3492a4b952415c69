import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
} from "@codemirror/commands";
import { indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import {
  type Command,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const theme = EditorView.theme({
  "&": { color: "var(--color-ink)", minHeight: "inherit", maxHeight: "inherit" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.7", flexGrow: "1" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--color-ink)" },
  ".cm-line": { padding: "0 0.75rem 0 0.5rem" },
  ".cm-gutters": {
    background: "var(--color-surface)",
    color: "var(--color-muted)",
    border: "none",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "2.25rem", padding: "0 0.5rem" },
  ".cm-specialChar": { color: "var(--color-wrong)" },
  ".tok-heading, .tok-strong": { fontWeight: "700" },
  ".tok-emphasis": { fontStyle: "italic" },
});

/** Someone who is only tabbing through the page passes by: Tab indents once they have typed or clicked. */
function tabIndentsOnceInUse(): Extension {
  let inUse = false;
  const indent: Command = (view) => {
    const { from, empty } = view.state.selection.main;
    const before = view.state.sliceDoc(view.state.doc.lineAt(from).from, from);
    return inUse && (!empty || before.trim() === "") && indentMore(view);
  };
  const outdent: Command = (view) => {
    const line = view.state.doc.lineAt(view.state.selection.main.from);
    return inUse && /^\s/.test(line.text) && indentLess(view);
  };
  return [
    keymap.of([{ key: "Tab", run: indent, shift: outdent }]),
    EditorView.updateListener.of(({ transactions }) => {
      if (transactions.some((change) => change.isUserEvent("input"))) inUse = true;
    }),
    EditorView.domEventObservers({
      pointerdown: () => (inUse = true),
      blur: () => (inUse = false),
      keydown: ({ key }) => key === "Escape" && (inUse = false),
    }),
  ];
}

/** The view follows the cursor to the end of a long line, which hides the start of all the others. */
function returnsToMargin(): Extension {
  // A frame later, since the editor scrolls to the cursor in the next one.
  const back = ({ scrollDOM }: EditorView) =>
    requestAnimationFrame(() => (scrollDOM.scrollLeft = 0));
  return [
    EditorView.updateListener.of(({ changes, view }) =>
      changes.iterChanges((_fromA, _toA, _fromB, _toB, inserted) => {
        if (inserted.toString().trim().includes("\n")) back(view);
      }),
    ),
    EditorView.domEventObservers({ blur: (_, view) => void back(view) }),
  ];
}

/** Everything that an editor has for its whole life. */
export function editorExtensions(
  language: Extension,
  attributes: Record<string, string>,
): Extension {
  return [
    language,
    theme,
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    indentUnit.of("    "),
    indentOnInput(),
    syntaxHighlighting(classHighlighter),
    tabIndentsOnceInUse(),
    returnsToMargin(),
    // Ctrl+Enter is left to the form around the editor.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.cspNonce.of(document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? ""),
    EditorView.contentAttributes.of({
      ...attributes,
      tabindex: "0",
      autocorrect: "off",
      autocapitalize: "off",
      spellcheck: "false",
    }),
  ];
}

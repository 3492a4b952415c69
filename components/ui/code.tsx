import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import type { HighlightedCode, Token } from "@/exercises/highlight";
import { Prose } from "./prose";

export function Tokens({ line }: { line: Token[] }): ReactNode {
  return line.map(([text, classes], index) =>
    classes ? (
      <span key={index} className={classes}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

/** For the back row of a hall. Long lines wrap. */
export const LARGE_CODE =
  "*:w-auto! md:text-2xl! md:leading-11! [&_.code-line]:pl-16 [&_.code-line]:-indent-16 [&_.code-line]:whitespace-pre-wrap [&_.code-line::before]:indent-0";

interface CodeProps {
  code: HighlightedCode;
  /** Lines to point at, from 1. */
  marked?: number[];
  label?: string;
  className?: string;
}

/** The text that an exercise has after this line of its program, if any. */
export function Passage({ code, after }: { code: HighlightedCode; after: number }): ReactNode {
  const passage = code.passages?.find((each) => each.after === after);
  return passage && <Prose html={passage.html} />;
}

export function Code(props: CodeProps): ReactNode {
  const { code, label = "Program" } = props;
  if (!code.passages) return <Block {...props} from={0} to={code.lines.length} />;
  const ends = [...new Set([...code.passages.map(({ after }) => after), code.lines.length])];
  return (
    <div className="min-w-0 space-y-3">
      {ends.map((to, index) => (
        <Fragment key={to}>
          <Block
            {...props}
            label={`${label}, part ${index + 1}`}
            from={ends[index - 1] ?? 0}
            to={to}
          />
          <Passage code={code} after={to} />
        </Fragment>
      ))}
    </div>
  );
}

function Block({
  code,
  marked = [],
  label = "Program",
  className,
  from,
  to,
}: CodeProps & { from: number; to: number }): ReactNode {
  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx(
        "relative overflow-auto rounded-xl border bg-surface py-3 font-mono text-[0.8125rem] leading-6 sm:text-[0.9375rem] sm:leading-7",
        className,
      )}
    >
      <code className="block w-max min-w-full">
        {code.lines.slice(from, to).map((line, index) => (
          <span
            key={index}
            data-line={from + index + 1}
            aria-current={marked.includes(from + index + 1) || undefined}
            className="code-line"
          >
            <Tokens line={line} />
            {"\n"}
          </span>
        ))}
      </code>
    </pre>
  );
}

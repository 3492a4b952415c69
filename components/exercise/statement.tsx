import type { ReactNode, Ref } from "react";
import type { Posed } from "@/server/attempts/types";
import { Notice } from "../ui/notice";
import { Prose, Sentence } from "../ui/prose";
import { SubsetNote } from "../ui/subset-note";
import { Explained } from "../words/explained";

interface StatementProps {
  posed: Posed;
  /** Says where in the course or assignment it is. */
  context?: ReactNode;
  titleRef?: Ref<HTMLHeadingElement>;
}

/** What stands above the program. */
export function Statement({ posed, context, titleRef }: StatementProps): ReactNode {
  return (
    <div className="space-y-2">
      {context && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm text-muted">
          {context}
        </div>
      )}
      <h1
        ref={titleRef}
        id="exercise-title"
        tabIndex={-1}
        className="text-2xl font-semibold tracking-tight sm:text-3xl"
      >
        <Sentence text={posed.title} />
      </h1>
      {posed.promptHtml && (
        <Explained>
          <Prose html={posed.promptHtml} />
        </Explained>
      )}
      <SubsetNote programs={[posed.code]} />
      {posed.cpythonOnly && (
        <Notice>
          This is about CPython, the usual Python. The language does not promise the result, and
          other Pythons may differ.
        </Notice>
      )}
    </div>
  );
}

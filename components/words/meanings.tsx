import type { ComponentProps, ReactNode } from "react";
import { Sentence } from "../ui/prose";
import { WORDS, type Word } from "./words";

export function Meanings({ words, ...rest }: { words: Word[] } & ComponentProps<"dl">): ReactNode {
  return (
    <dl className="space-y-1 border-l-2 border-accent/40 pl-3 text-sm text-muted" {...rest}>
      {words.map((word) => (
        <div key={word}>
          <dt className="inline font-semibold text-ink capitalize">{word}: </dt>
          <dd className="inline">
            <Sentence text={WORDS[word].meaning} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

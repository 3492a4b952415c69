import type { ReactNode } from "react";
import type { ShownBlock } from "@/server/lessons/lesson";
import { Code } from "../ui/code";
import { Prose } from "../ui/prose";
import { SubsetNote } from "../ui/subset-note";
import { Stepper } from "./lazy-diagrams";
import { Prediction } from "./prediction";
import { RunOutput } from "./run-output";

function Block({ topic, block }: { topic: string; block: ShownBlock }): ReactNode {
  if (block.type === "text") return <Prose html={block.html} />;
  return (
    <section aria-label={`Program ${block.number}`} className="space-y-2">
      {block.type === "predict" && (
        <Prediction
          url={`/api/lessons/${topic}/programs/${block.number}`}
          code={block.code}
          atoms={block.atoms}
        />
      )}
      {block.type === "stepper" && (
        <Stepper code={block.code} trace={block.trace} initialAtoms={block.atoms} />
      )}
      {block.type === "example" && (
        <>
          <Code code={block.code} />
          <RunOutput label="Python prints" run={block.run} />
        </>
      )}
      {block.cpythonOnly && (
        <p className="text-sm text-muted">This program shows CPython. Another Python may differ.</p>
      )}
    </section>
  );
}

export function Lesson({ topic, blocks }: { topic: string; blocks: ShownBlock[] }): ReactNode {
  return (
    <article className="space-y-5">
      {blocks.map((block, index) => (
        <Block key={`${topic} ${index}`} topic={topic} block={block} />
      ))}
      <SubsetNote programs={blocks.flatMap((block) => (block.type === "text" ? [] : block.code))} />
    </article>
  );
}

import type { ReactNode } from "react";
import type { JudgedPart } from "@/exercises/types";
import { Sentence } from "../ui/prose";

/** One side of an answer's parts. A whole output needs no label. */
export function PartList({
  parts,
  side,
}: {
  parts: JudgedPart[];
  side: "given" | "expected";
}): ReactNode {
  const text = (part: JudgedPart) =>
    part[side] === "" ? (
      <span className="text-muted italic">nothing</span>
    ) : (
      <span className="font-mono wrap-anywhere whitespace-pre-wrap">{part[side]}</span>
    );
  const [first] = parts;
  if (first?.label === "Output" && parts.length === 1)
    return <p className="rounded-lg bg-sunken px-3 py-2 text-sm">{text(first)}</p>;
  return (
    <dl className="grid grid-cols-[fit-content(70%)_minmax(4rem,1fr)] gap-x-4 gap-y-1 rounded-lg bg-sunken px-3 py-2 text-sm">
      {parts.map((part, index) => (
        <div key={index} className="contents">
          <dt className="wrap-anywhere text-muted">
            <Sentence text={part.label} />
          </dt>
          <dd>{text(part)}</dd>
        </div>
      ))}
    </dl>
  );
}

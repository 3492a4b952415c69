import type { ReactNode } from "react";
import type { PreviewedVariant } from "@/server/authoring/preview";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import { PartList } from "./part-list";

/** What the engine worked out: the key, and the answers that misconceptions give. */
export function Computed({ shown }: { shown: PreviewedVariant }): ReactNode {
  const { question, key, detected } = shown;
  if (question.kind === "repair") {
    return (
      <Section title="Checks" lead="Your solution passes them all, and the starter does not.">
        <PartList parts={key} side="expected" />
      </Section>
    );
  }
  return (
    <>
      <Section
        title="Python's answer"
        lead={
          question.kind === "arrows" &&
          "Objects are numbered. A number met again is the same object."
        }
      >
        <PartList parts={key} side="expected" />
      </Section>
      <Section
        title="Misconceptions detected"
        lead={
          detected.length > 0
            ? "Each with the answer that it leads to."
            : "None. No belief that Namesake knows leads to a wrong answer here."
        }
      >
        <CardList hidden={detected.length === 0}>
          {detected.map(({ beliefs, parts }) => (
            <li key={beliefs[0]?.id} className="space-y-2">
              {beliefs.map(({ id, title }, index) => (
                <p key={id} className="text-sm">
                  {index > 0 && <span className="text-muted">or </span>}
                  <Link href={`/misconceptions/${id}`} target="_blank">
                    <Sentence text={title} />
                  </Link>
                </p>
              ))}
              <PartList parts={parts} side="given" />
            </li>
          ))}
        </CardList>
      </Section>
    </>
  );
}

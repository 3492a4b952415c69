import type { ReactNode } from "react";
import type { Feedback } from "@/server/attempts/types";
import type { Refutation } from "@/server/bank/explanations";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { Section } from "../ui/page";
import { Prose, Sentence } from "../ui/prose";
import { TwoPictures } from "./pictures";

function RefutationCard({ id, title, html }: Refutation): ReactNode {
  return (
    <div className="space-y-2 rounded-xl border bg-surface p-4 sm:p-5">
      <h3 className="font-semibold">
        <span className="font-normal text-muted">The belief: </span>
        <Link href={`/misconceptions/${id}`} className="hover:underline">
          <Sentence text={title} />
        </Link>
      </h3>
      <Prose html={html} />
    </div>
  );
}

/** The belief behind a wrong prediction, or the plain word that none fits. */
export function DiagnosisView({
  explanations,
  divergence,
  script,
}: Pick<Feedback, "explanations" | "divergence" | "script">): ReactNode {
  const [best, ...others] = explanations;
  if (!best) {
    return (
      <p className="text-muted">
        None of the beliefs that Namesake knows leads to your answer. Step through the program below
        to find where you and Python part.
      </p>
    );
  }
  return (
    <Section title="Where you and Python part">
      <p className="text-lg leading-relaxed">
        <Sentence text={best.sentence} />
      </p>
      {divergence && <TwoPictures code={script} divergence={divergence} />}
      {best.refutations.map((refutation) => (
        <RefutationCard key={refutation.id} {...refutation} />
      ))}
      {others.length > 0 && (
        <Disclosure
          summary={
            others.length === 1
              ? "Another belief fits your answer too"
              : "Other beliefs fit your answer too"
          }
        >
          {others.map(({ sentence, refutations }) => (
            <div key={sentence} className="space-y-2">
              <p>
                <Sentence text={sentence} />
              </p>
              {refutations.map((refutation) => (
                <RefutationCard key={refutation.id} {...refutation} />
              ))}
            </div>
          ))}
        </Disclosure>
      )}
    </Section>
  );
}

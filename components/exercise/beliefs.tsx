import type { ReactNode } from "react";
import type { Explanation, Refutation } from "@/server/bank/explanations";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { Prose, Sentence } from "../ui/prose";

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

/** What is wrong with the belief that explains an answer, and which others would explain it too. */
export function Beliefs({ explanations }: { explanations: Explanation[] }): ReactNode {
  const [best, ...others] = explanations;
  if (!best) return null;
  return (
    <div className="space-y-3">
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
    </div>
  );
}

import type { ReactNode } from "react";
import type { Explanation, Refutation } from "@/server/bank/explanations";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { Prose, Sentence } from "../ui/prose";
import { Explained } from "../words/explained";

function RefutationView({ id, title, html }: Refutation): ReactNode {
  return (
    <Explained>
      <Disclosure
        summary={
          <span className="py-1">
            The false belief: <Sentence text={`“${title}”`} />
          </span>
        }
      >
        <div className="mb-2 space-y-2 rounded-xl border bg-surface p-4 sm:p-5">
          <Prose html={html} />
          <Link href={`/misconceptions/${id}`} target="_blank" className="link text-sm">
            This belief’s page, in a new tab
          </Link>
        </div>
      </Disclosure>
    </Explained>
  );
}

/**
 * What is wrong with the belief that explains an answer, and which others would explain it too.
 * It is about other programs and is the same each time, so it stays folded until it is asked for.
 */
export function Beliefs({ explanations }: { explanations: Explanation[] }): ReactNode {
  const [best, ...others] = explanations;
  if (!best) return null;
  return (
    <div>
      {best.refutations.map((refutation) => (
        <RefutationView key={refutation.id} {...refutation} />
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
            <div key={sentence} className="pl-5">
              <p>
                <Sentence text={sentence} />
              </p>
              {refutations.map((refutation) => (
                <RefutationView key={refutation.id} {...refutation} />
              ))}
            </div>
          ))}
        </Disclosure>
      )}
    </div>
  );
}

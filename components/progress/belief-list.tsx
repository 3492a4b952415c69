import type { ReactNode } from "react";
import type { BeliefRecord, LoggedAttempt } from "@/server/progress/record";
import { counted } from "../teaching/counted";
import { ButtonLink } from "../ui/button";
import { CardList, EmptyState } from "../ui/card";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { Sentence } from "../ui/prose";
import { OutcomeMark } from "./outcome";
import { StandingBadge, STANDINGS } from "./standing";
import { plain } from "./wording";

const LATEST = 8;

/** The latest, and always the last one that showed the belief, however long ago that was. */
function telling(evidence: LoggedAttempt[]): LoggedAttempt[] {
  const lastSign = evidence.find(({ outcome }) => outcome !== "right");
  return evidence.filter((attempt, place) => place < LATEST || attempt === lastSign);
}

function EvidenceList({ evidence }: { evidence: LoggedAttempt[] }): ReactNode {
  const signs = evidence.filter(({ outcome }) => outcome !== "right").length;
  return (
    <Disclosure summary={`${counted(signs, "answer")} for it, ${evidence.length - signs} against`}>
      <ul className="space-y-2 pb-1 pl-5 text-sm">
        {telling(evidence).map(({ id, outcome, title, at, aided }) => (
          <li key={id} className="flex items-start gap-2">
            <OutcomeMark outcome={outcome} />
            <span className="min-w-0">
              <Link href={`/attempts/${id}`}>{title}</Link>{" "}
              <span className="text-muted">
                <LocalTime at={at} dateOnly />
                {aided && outcome === "right" && ", with a hint or a guess"}
              </span>
            </span>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}

interface BeliefListProps {
  beliefs: BeliefRecord[];
  /** The path that a misconception's id is added to. */
  linkTo: string;
  /** For each belief to work on, an exercise's id. */
  practice?: Partial<Record<string, string>>;
}

export function BeliefList({ beliefs, linkTo, practice = {} }: BeliefListProps): ReactNode {
  const rest = beliefs.filter(({ standing }) => standing === "clear" || standing === "untested");
  const shown = beliefs.filter((belief) => !rest.includes(belief));
  const untested = rest.filter(({ standing }) => standing === "untested").length;
  const list = (listed: BeliefRecord[]) => (
    <CardList>
      {listed.map(({ id, title, standing, evidence }) => (
        <li key={id} className="flex flex-wrap items-start gap-x-4 gap-y-1">
          <div className="min-w-0 flex-1 basis-60">
            <Link href={`${linkTo}/${id}`} className="font-medium hover:underline">
              <Sentence text={`“${title}”`} />
            </Link>
            <p className="flex flex-wrap items-center gap-x-2 gap-y-1 pt-1 text-sm text-muted">
              <StandingBadge standing={standing} /> {STANDINGS[standing].meaning}
            </p>
            {evidence.length > 0 && <EvidenceList evidence={evidence} />}
          </div>
          {practice[id] && (
            <ButtonLink
              small
              href={`/practice/${practice[id]}`}
              aria-label={`Practise: ${plain(title)}`}
            >
              Practise
            </ButtonLink>
          )}
        </li>
      ))}
    </CardList>
  );
  return (
    <>
      {shown.length > 0 ? (
        list(shown)
      ) : (
        <EmptyState title="No misconception has shown">
          When a wrong answer is what a known belief would predict, that belief appears here.
        </EmptyState>
      )}
      {rest.length > 0 && (
        <Disclosure summary={`${rest.length - untested} with no sign, ${untested} untested`}>
          {list(rest)}
        </Disclosure>
      )}
    </>
  );
}

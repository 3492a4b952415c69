import type { ReactNode } from "react";
import type { Practice } from "@/server/attempts/practice";
import type { Step } from "@/server/progress/step";
import { practicePath } from "../progress/practice-path";
import { DeadEnd } from "../shell/dead-end";
import { ButtonLink } from "../ui/button";
import { Page } from "../ui/page";
import type { Ways } from "./onward";
import { Player } from "./player";

interface PracticeViewProps {
  practice: Practice;
  context: ReactNode;
  next?: Ways["next"];
  /** Continue led here. */
  step?: Step;
  /** Stands above the exercise. */
  children?: ReactNode;
}

const NEXT = { href: "/practice", label: "Next exercise" };

function waysOf({ practice: { exerciseId, hasTwin }, next = NEXT, step }: PracticeViewProps): Ways {
  const again = `/practice/${exerciseId}`;
  const pastTwin = next === NEXT ? practicePath("twin") : undefined;
  if (!step) return { next, again, twin: hasTwin ? again : undefined, pastTwin };
  const { round, reason, isLast } = step;
  const toRecap = { ...next, label: round.number === 0 ? "See your result" : "See the recap" };
  const isFollowUp = ["twin", "treat", "confirm", "separate"].includes(reason.kind);
  return {
    next: isLast.ifRight ? toRecap : next,
    nextIfWrong: isLast.ifWrong ? toRecap : next,
    again: `${again}?from=practice`,
    twin: hasTwin && reason.kind !== "twin" ? NEXT.href : undefined,
    pastTwin,
    planned: isLast.ifWrong || isFollowUp,
  };
}

export function PracticeView(props: PracticeViewProps): ReactNode {
  const { practice, context, children } = props;
  const { posed, accountId, tried, blockedBy } = practice;
  if (blockedBy) {
    const action = (
      <ButtonLink
        tone="primary"
        href={`/assignments/${blockedBy.assignmentId}/${blockedBy.itemId}`}
      >
        Answer it there
      </ButtonLink>
    );
    return (
      <DeadEnd title="This exercise is in one of your assignments" action={action}>
        Practising it now would show you the answer. It comes back here once you are done with it.
      </DeadEnd>
    );
  }
  return (
    <Page>
      {children}
      <Player
        key={`${posed.target.versionId} ${tried}`}
        posed={posed}
        accountId={accountId}
        context={context}
        ways={waysOf(props)}
      />
    </Page>
  );
}

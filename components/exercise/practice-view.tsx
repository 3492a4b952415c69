import type { ReactNode } from "react";
import type { Practice } from "@/server/attempts/practice";
import { DeadEnd } from "../shell/dead-end";
import { ButtonLink } from "../ui/button";
import { Page } from "../ui/page";
import type { Ways } from "./onward";
import { Player } from "./player";

interface PracticeViewProps {
  practice: Practice;
  context: ReactNode;
  next?: Ways["next"];
  /** Stands above the exercise. */
  children?: ReactNode;
}

export function PracticeView({
  practice,
  context,
  next = { href: "/practice", label: "Next exercise" },
  children,
}: PracticeViewProps): ReactNode {
  const { posed, exerciseId, accountId, tried, blockedBy } = practice;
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
        ways={{ next, again: `/practice/${exerciseId}` }}
      />
    </Page>
  );
}

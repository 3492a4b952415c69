import type { ReactNode } from "react";
import type { ItemPage } from "@/server/attempts/item-page";
import type { Posed } from "@/server/attempts/types";
import { PastAttempt } from "../exercise/past-attempt";
import { Player } from "../exercise/player";
import { DeadEnd } from "../shell/dead-end";
import { Badge } from "../ui/badge";
import { ButtonLink } from "../ui/button";
import { Link } from "../ui/link";
import { BackLink, Page } from "../ui/page";
import { PreviewNotice } from "./preview-notice";

/** A repair goes on from one attempt to the next on the same page. */
function turnOf({ question, target }: Posed): string {
  return Object.values(question.kind === "repair" ? { ...target, number: 0 } : target).join();
}

function Context({
  assignment,
  place,
  count,
  posed,
  attemptIds,
  maxAttempts,
  late,
}: ItemPage): ReactNode {
  const number = attemptIds.length + 1;
  return (
    <>
      <BackLink href={`/assignments/${assignment.id}`} label={assignment.title} />
      {place === null ? (
        <Badge>Dropped: it does not count</Badge>
      ) : (
        <span>{`Exercise ${place} of ${count}`}</span>
      )}
      {posed && (number > 1 || maxAttempts !== null) && (
        <Badge>
          {maxAttempts === null ? `Attempt ${number}` : `Attempt ${number} of ${maxAttempts}`}
        </Badge>
      )}
      {posed && late && <Badge tone="caution">Past due</Badge>}
    </>
  );
}

function EarlierAttempts({ ids, shown }: { ids: string[]; shown?: string | null }): ReactNode {
  if (ids.every((id) => id === shown)) return null;
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1 border-t pt-4 text-sm text-muted">
      {!shown || shown === ids.at(-1) ? "Earlier:" : "Also:"}
      {ids.map(
        (id, index) =>
          id !== shown && <Link key={id} href={`/attempts/${id}`}>{`attempt ${index + 1}`}</Link>,
      )}
    </p>
  );
}

export function ItemView({ page, accountId }: { page: ItemPage; accountId: string }): ReactNode {
  const { assignment, nextItemId, posed, last, attemptIds, preview, withheld } = page;
  const sheet = `/assignments/${assignment.id}`;
  const next = nextItemId
    ? { href: `${sheet}/${nextItemId}`, label: "Next exercise" }
    : { href: sheet, label: "Finish" };
  if (!posed && !last) {
    return (
      <DeadEnd
        title="This assignment has closed"
        action={
          <ButtonLink tone="primary" href={sheet}>
            Back to the assignment
          </ButtonLink>
        }
      >
        You handed in no answer here. The assignment’s page shows any points that your teacher gave
        you. Your teacher can also give you more time.
      </DeadEnd>
    );
  }
  return (
    <Page>
      {preview && <PreviewNotice {...assignment} />}
      {posed && (
        <Player
          key={turnOf(posed)}
          posed={posed}
          accountId={accountId}
          withheld={withheld}
          context={<Context {...page} />}
          ways={{ next, again: `${sheet}/${posed.target.itemId}`, assigned: true }}
        />
      )}
      {last && (
        <PastAttempt review={last} context={<Context {...page} />}>
          <ButtonLink tone="primary" href={next.href}>
            {next.label}
          </ButtonLink>
        </PastAttempt>
      )}
      <EarlierAttempts ids={attemptIds} shown={last?.outcome.attemptId} />
    </Page>
  );
}

import type { ReactNode } from "react";
import type { ListedLearner } from "@/server/classes/learners";
import { ApiForm } from "../../ui/api-form";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { ListRow } from "../list-row";

const STANDINGS = {
  enrolled: { badge: null, action: "Remove" },
  "not signed in": { badge: <Badge tone="caution">Not signed in yet</Badge>, action: "Remove" },
  invited: { badge: <Badge tone="accent">Invited</Badge>, action: "Withdraw" },
  declined: { badge: <Badge>Declined</Badge>, action: "Invite again" },
  left: { badge: <Badge>Left</Badge>, action: "Invite again" },
  removed: { badge: <Badge>Removed</Badge>, action: "Restore" },
};

export function LearnerRow({
  classId,
  learner,
  detail,
  onNewLink,
}: {
  classId: string;
  learner: ListedLearner;
  detail: string;
  onNewLink: () => void;
}): ReactNode {
  const { id, name, standing } = learner;
  const { badge, action } = STANDINGS[standing];
  const present = action === "Remove";
  const whom = <span className="sr-only"> {name}</span>;
  return (
    <ListRow
      title={present ? <Link href={`/teach/classes/${classId}/learners/${id}`}>{name}</Link> : name}
      badge={
        <>
          {badge}
          {learner.deleted && <Badge>Account deleted</Badge>}
        </>
      }
      detail={detail}
    >
      {learner.canResetPassword && (
        <Button small tone="quiet" onClick={onNewLink}>
          {standing === "enrolled" ? "Reset password" : "New link"}
          {whom}
        </Button>
      )}
      <ApiForm
        small
        tone="quiet"
        method={present || standing === "invited" ? "DELETE" : "PUT"}
        url={`/api/classes/${classId}/learners/${id}`}
        submit={
          <>
            {action}
            {whom}
          </>
        }
        confirm={
          present ? `Remove ${name}? Their work is kept, and you can restore them.` : undefined
        }
      />
    </ListRow>
  );
}

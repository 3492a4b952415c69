import type { ReactNode } from "react";
import type { Class } from "@/server/database/generated/client";
import { Badge } from "../../ui/badge";
import { CopyLink } from "../copy-link";

export function JoinCode({ of: { joinCode, joinOpen, archivedAt } }: { of: Class }): ReactNode {
  if (archivedAt) return <Badge tone="caution">Archived</Badge>;
  if (!joinOpen) return <Badge>Closed to new learners</Badge>;
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
      <p className="text-sm text-muted">
        Join code{" "}
        <code className="ml-1 font-mono text-base font-semibold tracking-wider text-ink">
          {joinCode.replace(/^.{4}/, "$&-")}
        </code>
      </p>
      <CopyLink path={`/join/${joinCode}`}>Copy join link</CopyLink>
    </div>
  );
}

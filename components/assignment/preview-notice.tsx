import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";

export function PreviewNotice({ classId, id }: { classId: string; id: string }): ReactNode {
  return (
    <Notice>
      <p>
        You are viewing this as a learner. Nothing you answer is stored.{" "}
        <Link href={`/teach/classes/${classId}/assignments/${id}`}>Back to the results</Link>
      </p>
    </Notice>
  );
}

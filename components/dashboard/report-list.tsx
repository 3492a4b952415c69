import type { ReactNode } from "react";
import type { ProblemReport } from "@/server/problem-reports/class";
import { TeachersOnly } from "../teaching/teachers-only";
import { ApiForm } from "../ui/api-form";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { classPaths } from "./paths";
import { Abridged } from "./people";

export function ReportList({
  classId,
  reports,
}: {
  classId: string;
  reports: ProblemReport[];
}): ReactNode {
  const paths = classPaths(classId);
  const list = (some: ProblemReport[]) => (
    <CardList>
      {some.map(({ id, userId, name, exerciseId, title, message, createdAt, resolved }) => (
        <li key={id} className="flex flex-wrap items-start gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-64 space-y-1">
            <p className="whitespace-pre-wrap">{message}</p>
            <p className="text-sm text-muted">
              <Link href={paths.learner(userId)}>{name}</Link> on{" "}
              <Link href={paths.exercise(exerciseId)}>{title}</Link>, <LocalTime at={createdAt} />{" "}
              {resolved && <Badge tone="good">Dealt with</Badge>}
            </p>
          </div>
          <TeachersOnly>
            <ApiForm
              small
              method="PATCH"
              url={`${paths.api}/reports/${id}`}
              values={{ resolved: !resolved }}
              submit={resolved ? "Reopen" : "Mark as dealt with"}
            />
          </TeachersOnly>
        </li>
      ))}
    </CardList>
  );
  return <Abridged items={reports} first={5} render={list} />;
}

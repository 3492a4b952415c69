import type { ReactNode } from "react";
import type { CourseReport } from "@/server/problem-reports/course";
import { ApiForm } from "../ui/api-form";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";

export function CourseReports({ reports }: { reports: CourseReport[] }): ReactNode {
  return (
    <CardList>
      {reports.map(({ id, exerciseId, title, message, createdAt }) => (
        <li key={id} className="flex flex-wrap items-start gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-64 space-y-1">
            <p className="whitespace-pre-wrap">{message}</p>
            <p className="text-sm text-muted">
              <Link href={`/practice/${exerciseId}`}>{title}</Link>, <LocalTime at={createdAt} />
            </p>
          </div>
          <ApiForm
            small
            method="DELETE"
            url={`/api/admin/reports/${id}`}
            submit="Mark as dealt with"
          />
        </li>
      ))}
    </CardList>
  );
}

import type { ReactNode } from "react";
import type { AuthorReport, ExerciseRecord } from "@/server/authoring/record";
import { counted } from "../teaching/counted";
import { ListRow } from "../teaching/list-row";
import { ApiForm } from "../ui/api-form";
import { Badge } from "../ui/badge";
import { ButtonLink } from "../ui/button";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { Section } from "../ui/page";

export function Reports({
  id,
  title,
  reports,
}: {
  id: string;
  title: string;
  reports: AuthorReport[];
}): ReactNode {
  if (reports.length === 0) return null;
  return (
    <Section title={title}>
      <CardList>
        {reports.map(({ name, message, version, variant, createdAt, resolved, ...report }) => (
          <ListRow
            key={report.id}
            title={<p className="font-normal whitespace-pre-wrap">{message}</p>}
            detail={
              <>
                {name ?? "Someone outside your classes"} · version {version}, variant {variant + 1}{" "}
                · <LocalTime at={createdAt} />
              </>
            }
          >
            <ApiForm
              small
              method="PATCH"
              url={`/api/exercises/${id}/reports/${report.id}`}
              values={{ resolved: !resolved }}
              submit={resolved ? "Reopen" : "Mark as dealt with"}
            />
          </ListRow>
        ))}
      </CardList>
    </Section>
  );
}

export function Uses({ uses }: Pick<ExerciseRecord, "uses">): ReactNode {
  if (uses.length === 0) return null;
  return (
    <Section
      title="Assignments"
      lead="Each keeps the version that it was given. Regrade the exercise there to move it to the newest."
    >
      <CardList>
        {uses.map(({ assignmentId, classId, title, className, version, current }) => (
          <ListRow
            key={assignmentId}
            title={
              <Link href={`/teach/classes/${classId}/assignments/${assignmentId}/settings`}>
                {title}
              </Link>
            }
            badge={!current && <Badge tone="caution">Not the newest</Badge>}
            detail={`${className} · version ${version}`}
          />
        ))}
      </CardList>
    </Section>
  );
}

export function Versions({
  id,
  versions,
}: { id: string } & Pick<ExerciseRecord, "versions">): ReactNode {
  if (versions.length === 0) return null;
  return (
    <Section title="Versions" lead="An attempt always shows the version that its learner saw.">
      <CardList>
        {versions.map(({ number, createdAt, current, attempts, ...version }) => (
          <ListRow
            key={version.id}
            title={`Version ${number}`}
            badge={current && <Badge tone="good">Current</Badge>}
            detail={
              <>
                <LocalTime at={createdAt} /> · {counted(attempts, "attempt")}
              </>
            }
          >
            {!current && (
              <ButtonLink small href={`/teach/exercises/${id}?version=${version.id}`}>
                Open<span className="sr-only"> version {number}</span>
              </ButtonLink>
            )}
          </ListRow>
        ))}
      </CardList>
    </Section>
  );
}

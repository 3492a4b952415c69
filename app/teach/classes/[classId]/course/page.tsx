import type { ReactNode } from "react";
import { KeepFresh } from "@/components/lti/keep-fresh";
import { ScoreList } from "@/components/lti/score-list";
import { TallyBadges } from "@/components/lti/score-states";
import { Pager } from "@/components/progress/pager";
import { ListRow } from "@/components/teaching/list-row";
import { Panel } from "@/components/teaching/panel";
import { ApiForm } from "@/components/ui/api-form";
import { Badge } from "@/components/ui/badge";
import { Card, CardList, EmptyState } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { pageOf, singleValues } from "@/server/dashboards/paging";
import { forPage } from "@/server/http/page";
import { courseReport, type CourseReport } from "@/server/lti/scores/report";
import { taughtClass, type ClassPageProps } from "../taught-class";

export const metadata = { title: "Learning system" };

function Activities({ activities, chosen }: CourseReport): ReactNode {
  if (activities.length === 0) {
    return (
      <EmptyState title="No activity yet">
        Add Namesake as an activity in your course. It shows here when anyone opens it, or at the
        next sync.
      </EmptyState>
    );
  }
  return (
    <CardList aria-label="Activities">
      {activities.map(({ id, title, assignment, sending, tally }) => (
        <ListRow
          key={id}
          title={id === chosen?.id ? title : <Link href={`?activity=${id}#scores`}>{title}</Link>}
          badge={!sending && <Badge tone="caution">paused</Badge>}
          detail={title !== assignment && `Opens ${assignment}`}
        >
          <TallyBadges tally={tally} />
        </ListRow>
      ))}
    </CardList>
  );
}

function Roster({ url, roster }: Pick<CourseReport, "roster"> & { url: string }): ReactNode {
  const { offered, syncedAt, due, problem } = roster;
  if (!offered)
    return <Notice>The course shares no roster. People join when they open an activity.</Notice>;
  return (
    <Card className="space-y-3">
      {problem && <Notice tone="caution">{problem}</Notice>}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="text-sm">
          {due ? (
            "Syncing…"
          ) : syncedAt ? (
            <>
              Synced on <LocalTime at={syncedAt} />.
            </>
          ) : (
            "Not synced yet."
          )}
        </p>
        <ApiForm method="PATCH" url={url} values={{ syncRoster: true }} submit="Sync now" small />
      </div>
    </Card>
  );
}

export default async function CoursePage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, course } = await taughtClass((await props.params).classId);
  const query = singleValues(await props.searchParams);
  const report = await forPage(courseReport(viewer, course.id, query.activity, new Date()));
  const { chosen, missingIsZero } = report;
  const url = `/api/classes/${course.id}/course`;
  const activity = report.activities.find(({ id }) => id === chosen?.id);
  const scores = pageOf(chosen?.scores ?? [], query.page);
  const action = (submit: string, values: Record<string, unknown>) => (
    <ApiForm
      method="PATCH"
      url={`${url}/activities/${activity?.id}`}
      small
      submit={submit}
      values={values}
    />
  );
  return (
    <div className="space-y-12">
      <KeepFresh />
      {report.held && (
        <Notice tone="caution">
          Namesake was restored from a backup, so scores and the roster wait. To go on, open any
          Namesake activity in your course.
        </Notice>
      )}
      <Panel
        title="Activities"
        lead={`In ${report.title}, on ${report.platform}. A score goes to its gradebook a few seconds after it changes.`}
      >
        <Activities {...report} />
      </Panel>
      {activity && scores.total > 0 && (
        <Panel
          id="scores"
          title={`Scores for ${activity.title}`}
          lead="Those that failed come first."
        >
          <div className="flex flex-wrap gap-2">
            {activity.tally.failed && action("Try the failed ones now", { sendAgain: "failed" })}
            {action("Send all again", { sendAgain: "all" })}
            {action(activity.sending ? "Pause sending" : "Resume sending", {
              sending: !activity.sending,
            })}
          </div>
          <ScoreList rows={scores.rows} sending={activity.sending} />
          <Pager list={scores} query={{ activity: activity.id }} anchor="scores" />
        </Panel>
      )}
      <Panel
        title="Missing work"
        lead={
          missingIsZero
            ? "Someone who has answered nothing gets 0 once their deadline has passed."
            : "Someone who has answered nothing gets no grade. Many gradebooks leave that out of the total."
        }
      >
        <Card>
          <ApiForm
            method="PATCH"
            url={url}
            values={{ missingIsZero: !missingIsZero }}
            submit={missingIsZero ? "Leave missing work empty" : "Send 0 for missing work"}
            confirm={
              missingIsZero
                ? "The zeros that were sent for missing work will be emptied. Go on?"
                : "Everyone who has answered nothing in an activity that is past its deadline will get 0 there. Go on?"
            }
          />
        </Card>
      </Panel>
      <Panel
        title="Roster"
        lead="People and their roles follow the course, twice a day and when you open an activity."
      >
        <Roster url={url} roster={report.roster} />
      </Panel>
      <Panel
        title="Unlink"
        lead="The class keeps its people and their work. The course’s activities stop working until a teacher chooses a class again."
      >
        <Card>
          <ApiForm
            method="DELETE"
            url={url}
            tone="danger"
            submit="Unlink from the course"
            confirm={`Unlink this class from ${report.title}? No more scores will be sent.`}
            next={`/teach/classes/${course.id}`}
          />
        </Card>
      </Panel>
    </div>
  );
}

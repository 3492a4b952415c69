import type { ReactNode } from "react";
import { ItemResults } from "@/components/dashboard/item-results";
import { ListControls, NobodyFound } from "@/components/dashboard/list-controls";
import { LiveUpdates } from "@/components/dashboard/live-updates";
import { classPaths } from "@/components/dashboard/paths";
import { ScoreGrid, ScoreKey } from "@/components/dashboard/score-grid";
import { SpreadChart } from "@/components/dashboard/spread-chart";
import { Pager } from "@/components/progress/pager";
import { Stats } from "@/components/progress/stats";
import { percent } from "@/components/progress/wording";
import { sharePath } from "@/components/teaching/assignments/assignment-list";
import { NextTime, PhaseBadge } from "@/components/teaching/assignments/phase";
import { TeachersOnly } from "@/components/teaching/teachers-only";
import { ButtonLink } from "@/components/ui/button";
import { Card, EmptyState } from "@/components/ui/card";
import { CopyLink } from "@/components/teaching/copy-link";
import { Section } from "@/components/ui/page";
import { forPage } from "@/server/http/page";
import { assignmentDashboard } from "@/server/dashboards/assignment";
import { dashboardRequest } from "../../dashboard-request";
import type { ClassPageProps } from "../../taught-class";

export const metadata = { title: "Assignment results" };

const ORDERS = { "": "Name", lowest: "Lowest", highest: "Highest" };

export default async function AssignmentResultsPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, joinCode, section, query, param } = await dashboardRequest(props);
  const assignmentId = param("assignmentId");
  const report = await forPage(
    assignmentDashboard(viewer, { classId, assignmentId }, query, new Date()),
  );
  const { learners, excused, started, finished, spread, phase } = report;
  const paths = classPaths(classId);
  return (
    <>
      <Section
        title={report.title}
        lead={
          <>
            <PhaseBadge phase={phase} /> <NextTime window={report.window} phase={phase} />
            {report.timesVary && ". Some sections have other times."}
          </>
        }
        actions={
          <>
            <CopyLink path={sharePath(joinCode, assignmentId)}>Copy link</CopyLink>
            <TeachersOnly>
              <ButtonLink small href={`/assignments/${assignmentId}`}>
                View as learner
              </ButtonLink>
            </TeachersOnly>
            <ButtonLink
              small
              href={`${paths.home}/grades?assignment=${assignmentId}${section ? `&section=${section.id}` : ""}`}
            >
              Download grades
            </ButtonLink>
            <TeachersOnly>
              <ButtonLink small href={`${paths.assignment(assignmentId)}/settings`}>
                Settings
              </ButtonLink>
            </TeachersOnly>
          </>
        }
      >
        <Stats
          stats={[
            {
              label: "Started",
              value: started,
              note: `of ${learners}${excused > 0 ? `, and ${excused} excused` : ""}`,
            },
            { label: "Finished", value: finished, note: "answered every exercise" },
            { label: "Median score", value: percent(spread.median), note: "of those with a score" },
            { label: "Mean score", value: percent(spread.mean), note: "of those with a score" },
          ]}
        />
      </Section>
      {started > 0 && (
        <div className="grid gap-8 lg:grid-cols-[3fr_2fr]">
          <Section title="By exercise">
            <ItemResults classId={classId} columns={report.columns} />
          </Section>
          <Section title="Spread of scores">
            <Card>
              <SpreadChart tenths={spread.tenths} />
            </Card>
          </Section>
        </div>
      )}
      <div id="grid" className="scroll-mt-4">
        <Section
          title="Answers"
          actions={
            <LiveUpdates url={`/api/assignments/${assignmentId}/activity`} stamp={report.stamp} />
          }
        >
          {learners + excused === 0 ? (
            <EmptyState title={section ? "Nobody is in this section" : "Nobody has joined yet"}>
              Copy the link above and share it. Each learner gets a row here as they join.
            </EmptyState>
          ) : (
            <>
              <ListControls query={query} anchor="grid" orders={ORDERS} />
              {report.grid.total > 0 ? (
                <ScoreGrid classId={classId} report={report} />
              ) : (
                <NobodyFound query={query} anchor="grid" />
              )}
              <ScoreKey />
              <Pager list={report.grid} query={query} anchor="grid" />
            </>
          )}
        </Section>
      </div>
    </>
  );
}

import type { ReactNode } from "react";
import { RoundList } from "@/components/live/round-list";
import { listRounds } from "@/server/live/summary";
import { AssignmentProgressList } from "@/components/dashboard/assignment-progress";
import { FirstSteps } from "@/components/dashboard/first-steps";
import { classPaths } from "@/components/dashboard/paths";
import { People } from "@/components/dashboard/people";
import { ReportList } from "@/components/dashboard/report-list";
import { ReteachCards } from "@/components/dashboard/reteach-cards";
import { StuckList } from "@/components/dashboard/stuck-list";
import { Stats } from "@/components/progress/stats";
import { percent } from "@/components/progress/wording";
import { TeachersOnly } from "@/components/teaching/teachers-only";
import { ApiForm } from "@/components/ui/api-form";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page";
import { classOverview } from "@/server/dashboards/overview";
import { dashboardRequest } from "./dashboard-request";
import type { ClassPageProps } from "./taught-class";

export const metadata = { title: "Class overview" };

export default async function ClassOverviewPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, section } = await dashboardRequest(props);
  const overview = await classOverview(viewer, classId, new Date(), section?.id);
  const { learners, reteach, stuck, notStarted, current, assignments, reports } = overview;
  const paths = classPaths(classId);
  const assigned = assignments.length > 0 && (
    <Section
      title="Latest assignments"
      actions={
        <ButtonLink small href={paths.exercises}>
          Most missed exercises
        </ButtonLink>
      }
    >
      <AssignmentProgressList classId={classId} assignments={assignments} />
    </Section>
  );
  const rounds = <RoundList rounds={await listRounds(viewer, classId)} />;
  if (learners === 0) {
    return (
      <>
        <FirstSteps
          classId={classId}
          title={section ? "Nobody is in this section" : "Nobody has joined yet"}
        />
        {assigned}
        {rounds}
      </>
    );
  }
  return (
    <>
      {overview.simulated && (
        <Notice>
          These learners are simulated. Their answers come from the misconception models, and prove
          nothing about how people learn.
        </Notice>
      )}
      <Section
        title="What to reteach"
        lead="The false beliefs that most learners hold now. A learner in doubt counts half."
        actions={
          reteach.length > 0 && (
            <TeachersOnly>
              <ApiForm
                small
                tone="primary"
                url={`${paths.api}/reteach-set?section=${section?.id ?? ""}`}
                next={`/teach/sets/:id?class=${classId}`}
                submit="Make a set on these"
              />
            </TeachersOnly>
          )
        }
      >
        {reteach.length > 0 ? (
          <ReteachCards classId={classId} reteach={reteach} learners={learners} />
        ) : overview.answers === 0 && !assigned ? (
          <FirstSteps classId={classId} title="No answers yet" />
        ) : (
          <EmptyState title={overview.answers === 0 ? "No answers yet" : "Nothing to reteach"}>
            A misconception appears here when a learner’s wrong answer is what it would predict.
          </EmptyState>
        )}
      </Section>
      <Stats
        stats={[
          { label: "Learners", value: learners.toLocaleString("en") },
          { label: "Active in 7 days", value: overview.activeThisWeek.toLocaleString("en") },
          { label: "Answers", value: overview.answers.toLocaleString("en") },
          { label: "Right first time", value: percent(overview.firstTryRate) },
        ]}
      />
      <div className="grid gap-8 md:grid-cols-2">
        <Section
          title={`Stuck (${stuck.length})`}
          lead="Four of the last five answers wrong, or three with a belief that repeats."
        >
          {stuck.length > 0 ? (
            <StuckList classId={classId} stuck={stuck} />
          ) : (
            <EmptyState title="Nobody is stuck" />
          )}
        </Section>
        <Section
          title={`Not started (${notStarted.length})`}
          lead={current ? `No answer yet on ${current.title}.` : "No answer yet on anything."}
        >
          {notStarted.length > 0 ? (
            <People classId={classId} people={notStarted} />
          ) : (
            <EmptyState title="Everyone has started" />
          )}
        </Section>
      </div>
      {assigned}
      {rounds}
      {reports.length > 0 && (
        <Section title="Problems that learners reported">
          <ReportList classId={classId} reports={reports} />
        </Section>
      )}
    </>
  );
}

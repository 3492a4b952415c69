import type { ReactNode } from "react";
import { LearnerMarks } from "@/components/dashboard/learner-marks";
import { classPaths } from "@/components/dashboard/paths";
import { AttemptList } from "@/components/progress/attempt-list";
import { BeliefList } from "@/components/progress/belief-list";
import { Pager } from "@/components/progress/pager";
import { RecordStats } from "@/components/progress/record-stats";
import { TopicList } from "@/components/progress/topic-list";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Section } from "@/components/ui/page";
import { forPage } from "@/server/http/page";
import { learnerWork } from "@/server/dashboards/learner";
import { pageOf } from "@/server/dashboards/paging";
import { dashboardRequest } from "../../dashboard-request";
import type { ClassPageProps } from "../../taught-class";

export const metadata = { title: "A learner's work" };

const ATTEMPTS_A_PAGE = 20;

const SCOPES = {
  ACTIVE: "Work for this class, and practice since joining it.",
  INVITED: "Invited, and has not joined yet.",
  REMOVED: "No longer in the class. The work is kept, and counts in none of the class's figures.",
};

export default async function ClassLearnerPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query, param } = await dashboardRequest(props);
  const work = await forPage(learnerWork(viewer, classId, param("userId"), new Date()));
  const { learner, attempts, beliefs, assignments } = work;
  const paths = classPaths(classId);
  const onOne = attempts.filter(({ exerciseId }) => exerciseId === query.exercise);
  const history = pageOf(onOne.length > 0 ? onOne : attempts, query.page, ATTEMPTS_A_PAGE);
  return (
    <>
      <Section title={learner.name} lead={SCOPES[learner.status]}>
        <RecordStats record={work} />
      </Section>
      <div className="grid items-start gap-8 lg:grid-cols-2">
        <Section title="Misconceptions">
          <BeliefList beliefs={beliefs} linkTo={paths.misconceptions} />
        </Section>
        <div className="min-w-0 space-y-8">
          {assignments.length > 0 && (
            <Section title="Assignments">
              <LearnerMarks classId={classId} work={work} />
            </Section>
          )}
          <Section title="Topics">
            <TopicList topics={work.overview.topics} />
          </Section>
        </div>
      </div>
      <div id="attempts" className="scroll-mt-4">
        <Section
          title={onOne[0] ? `Attempts on ${onOne[0].title}` : "Attempts"}
          lead="Each opens as the learner saw it."
          actions={
            onOne[0] && (
              <ButtonLink small href={`${paths.learner(learner.id)}#attempts`}>
                Show all attempts
              </ButtonLink>
            )
          }
        >
          {history.total > 0 ? (
            <AttemptList attempts={history.rows} />
          ) : (
            <EmptyState title="No answers yet" />
          )}
          <Pager list={history} query={query} anchor="attempts" />
        </Section>
      </div>
    </>
  );
}

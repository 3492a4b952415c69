import type { ReactNode } from "react";
import { AskLive } from "@/components/live/ask-live";
import { TeachersOnly } from "@/components/teaching/teachers-only";
import { ExerciseStats } from "@/components/dashboard/exercise-stats";
import { classPaths } from "@/components/dashboard/paths";
import { ReportList } from "@/components/dashboard/report-list";
import {
  DiagnosedAnswers,
  SureButWrong,
  UnexplainedAnswers,
} from "@/components/dashboard/wrong-answers";
import { RunOutput } from "@/components/lesson/run-output";
import { counted } from "@/components/teaching/counted";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Code } from "@/components/ui/code";
import { Section } from "@/components/ui/page";
import { forPage } from "@/server/http/page";
import { answerKey } from "@/server/dashboards/answer-key";
import { exerciseDashboard } from "@/server/dashboards/exercise";
import { dashboardRequest } from "../../dashboard-request";
import type { ClassPageProps } from "../../taught-class";

export const metadata = { title: "Answers to an exercise" };

export default async function ClassExercisePage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query, param } = await dashboardRequest(props);
  const report = await forPage(
    exerciseDashboard(viewer, classId, param("exerciseId"), query.section),
  );
  const { diagnosed, unexplained, sure, reports, variants } = report;
  return (
    <>
      <Section
        title={report.title}
        actions={
          <>
            <ButtonLink small href={classPaths(classId).exercises}>
              Most missed exercises
            </ButtonLink>
            <TeachersOnly>
              <AskLive small from={{ exercise: param("exerciseId"), class: classId }} />
            </TeachersOnly>
          </>
        }
      >
        <ExerciseStats report={report} />
      </Section>
      <div className="grid items-start gap-8 lg:grid-cols-[2fr_3fr]">
        <Section
          title="The program"
          lead={
            variants > 1 &&
            `One of ${variants} variants. Open an answer to see the one that it was for.`
          }
        >
          <Code code={report.program} />
          <RunOutput
            label="The right answer"
            run={{ stdout: await answerKey(report.versionId), error: null }}
          />
        </Section>
        <div className="min-w-0 space-y-8">
          <Section title="Wrong answers, by diagnosis">
            {diagnosed.length > 0 ? (
              <DiagnosedAnswers classId={classId} report={report} />
            ) : (
              <EmptyState
                title={report.answers > 0 ? "No answer fits a misconception" : "No answers yet"}
              />
            )}
          </Section>
          {unexplained.learners > 0 && (
            <Section
              title="Wrong answers that nothing explains"
              lead={`From ${counted(unexplained.learners, "learner")}. A common one may mean unclear wording, or a belief that Namesake does not know.`}
            >
              <UnexplainedAnswers report={report} />
            </Section>
          )}
          {sure.wrong.length > 0 && (
            <Section title="Sure but wrong">
              <SureButWrong classId={classId} report={report} />
            </Section>
          )}
        </div>
      </div>
      <Section title="Problems that learners reported">
        {reports.length > 0 ? (
          <ReportList classId={classId} reports={reports} />
        ) : (
          <p className="text-sm text-muted">None. Learners can report one from the exercise.</p>
        )}
      </Section>
    </>
  );
}

import type { ReactNode } from "react";
import { AskLive } from "@/components/live/ask-live";
import { TeachersOnly } from "@/components/teaching/teachers-only";
import { BarTable } from "@/components/dashboard/bar-table";
import { classPaths } from "@/components/dashboard/paths";
import { People } from "@/components/dashboard/people";
import { TallyKey } from "@/components/dashboard/series";
import { timeLabels, TrendChart, TrendTable } from "@/components/dashboard/trend-chart";
import { StandingBadge } from "@/components/progress/standing";
import { counted } from "@/components/teaching/counted";
import { ButtonLink } from "@/components/ui/button";
import { Card, EmptyState } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/page";
import { Prose, Sentence } from "@/components/ui/prose";
import { forPage } from "@/server/http/page";
import { misconceptionDashboard } from "@/server/dashboards/misconceptions";
import { dashboardRequest } from "../../dashboard-request";
import type { ClassPageProps } from "../../taught-class";

export const metadata = { title: "A misconception in the class" };

const MOST_EXERCISES = 8;

export default async function ClassMisconceptionPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query, param } = await dashboardRequest(props);
  const report = await forPage(
    misconceptionDashboard(viewer, classId, param("misconceptionId"), query.section),
  );
  const { id, title, tallies, now } = report.trend;
  const labels = timeLabels(report.times, report.timeZone);
  const who = report.who.filter(({ people }) => people.length > 0);
  const paths = classPaths(classId);
  return (
    <>
      <Section
        title={<Sentence text={`“${title}”`} />}
        lead={`A false belief. No sign of it in ${counted(now.clear, "learner")}; ${now.untested} not tested yet.`}
        actions={
          <>
            <ButtonLink small href={paths.project(id)}>
              Project an example
            </ButtonLink>
            <TeachersOnly>
              <AskLive small tone="primary" from={{ misconception: id, class: classId }} />
            </TeachersOnly>
          </>
        }
      >
        {who.length > 0 ? (
          <Card className="space-y-3">
            <TrendChart tall tallies={tallies} labels={labels} />
            <TallyKey tally={now} />
            <Disclosure summary="As a table">
              <TrendTable tallies={tallies} labels={labels} />
            </Disclosure>
          </Card>
        ) : (
          <EmptyState title="Nobody in this class has shown it" />
        )}
      </Section>
      <div className="grid gap-8 md:grid-cols-2">
        <Section title="Teaching it">
          <Prose html={report.forTeachersHtml} />
          <p>
            <Link href={`/misconceptions/${id}`}>What learners read about it</Link>
          </p>
        </Section>
        {report.exercises.length > 0 && (
          <Section title="Where it showed">
            <BarTable
              headings={["Exercise", "Answers that fit it"]}
              fill="fill-wrong"
              bars={report.exercises.slice(0, MOST_EXERCISES).map((exercise, _, [commonest]) => ({
                key: exercise.id,
                label: <Link href={paths.exercise(exercise.id)}>{exercise.title}</Link>,
                share: exercise.answers / (commonest?.answers ?? 1),
                value: exercise.answers,
              }))}
            />
          </Section>
        )}
      </div>
      {who.length > 0 && (
        <Section title="Who">
          {who.map(({ standing, people }) => (
            <div key={standing} className="space-y-2 pb-2">
              <h3>
                <StandingBadge standing={standing} />
              </h3>
              <People classId={classId} people={people} />
            </div>
          ))}
        </Section>
      )}
    </>
  );
}

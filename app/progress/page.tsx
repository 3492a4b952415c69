import type { ReactNode } from "react";
import { AttemptList } from "@/components/progress/attempt-list";
import { BeliefList } from "@/components/progress/belief-list";
import { Pager, type Query } from "@/components/progress/pager";
import { practicePath } from "@/components/progress/practice-path";
import { RecordStats } from "@/components/progress/record-stats";
import { TopicList } from "@/components/progress/topic-list";
import { counted } from "@/components/teaching/counted";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { signInPath } from "@/server/accounts/return-path";
import { findViewer } from "@/server/accounts/viewer";
import { ownRecord } from "@/server/progress/record";
import { pageOf, singleValues } from "@/server/dashboards/paging";

export const metadata = { title: "Your progress" };

const ATTEMPTS_A_PAGE = 15;

export default async function ProgressPage({
  searchParams,
}: {
  searchParams: Promise<Query>;
}): Promise<ReactNode> {
  const viewer = await findViewer();
  const record = await ownRecord(viewer?.id ?? null, new Date());
  const { due, topics } = record.overview;
  const history = pageOf(record.attempts, singleValues(await searchParams).page, ATTEMPTS_A_PAGE);
  const practise = (
    <ButtonLink tone="primary" href={practicePath("recap")}>
      {history.total > 0 ? "Continue" : "Start practising"}
    </ButtonLink>
  );
  if (history.total === 0) {
    return (
      <Page>
        <PageHeader title="Your progress" />
        <EmptyState title="Nothing to show yet" action={practise}>
          After a few answers, this page shows how firm each topic is and which beliefs about Python
          your answers follow.
        </EmptyState>
      </Page>
    );
  }
  return (
    <Page>
      <PageHeader
        title="Your progress"
        lead={due.length > 0 && `${counted(due.length, "exercise")} due for review.`}
        actions={practise}
      />
      {viewer?.role === "GUEST" && (
        <Notice>
          <p>
            Only this browser can see this. <Link href={signInPath("/progress")}>Sign in</Link> to
            keep it.
          </p>
        </Notice>
      )}
      <RecordStats record={record} />
      <Section
        title="Misconceptions"
        lead="False beliefs that would explain your wrong answers. Nearly everyone starts with a few."
      >
        <BeliefList beliefs={record.beliefs} linkTo="/misconceptions" practice={record.practice} />
      </Section>
      <Section title="Topics" lead="A bar grows with right answers, and shrinks as time passes.">
        <TopicList topics={topics} />
      </Section>
      <div id="attempts" className="scroll-mt-4">
        <Section title="Attempts" lead="Open one to step through its program again.">
          <AttemptList attempts={history.rows} />
          <Pager list={history} query={{}} anchor="attempts" />
        </Section>
      </div>
    </Page>
  );
}

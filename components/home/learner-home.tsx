import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Home } from "@/server/progress/home";
import { TopicList } from "../progress/topic-list";
import { HomeworkList } from "../teaching/classes/homework-list";
import { ButtonLink } from "../ui/button";
import { Card, CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import { practicePath } from "../progress/practice-path";
import { goalText, placeText } from "../progress/reason";

const MOST_REVIEWS = 5;

function Continue({ pressing, practice: { step, title } }: Home): ReactNode {
  const way = pressing
    ? {
        href: `/assignments/${pressing.id}`,
        title: pressing.title,
        why: `Assignment: ${pressing.answered} of ${pressing.exercises} answered`,
      }
    : {
        href: practicePath("recap"),
        title: step.round.number === 0 ? title : goalText(step.round.goal),
        why: placeText(step.round),
      };
  return (
    <Card className="flex flex-wrap items-center justify-between gap-4 border-accent/40">
      <div className="min-w-0">
        <p className="text-sm text-muted">{way.why}</p>
        <p className="text-lg font-semibold">
          <Sentence text={way.title} />
        </p>
      </div>
      <ButtonLink href={way.href} tone="primary" className="max-sm:w-full">
        Continue
        <ArrowRight aria-hidden />
      </ButtonLink>
    </Card>
  );
}

export function LearnerHome({ home }: { home: Home }): ReactNode {
  const { homework, invitations, overview } = home;
  const { due, topics } = overview;
  return (
    <Page>
      <div className="space-y-4">
        <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">Up next</h1>
        {invitations > 0 && (
          <Notice>
            <p>
              A teacher has invited you to a class. <Link href="/classes">See the invitation</Link>
            </p>
          </Notice>
        )}
        <Continue {...home} />
        {home.hasRecap && (
          <Link href="/progress/round" className="link text-sm">
            How your last round went
          </Link>
        )}
      </div>
      {homework.length > 0 && (
        <Section title="Assignments">
          <HomeworkList homework={homework} />
        </Section>
      )}
      {due.length > 0 && (
        <Section
          title="Due for review"
          lead={due.length > MOST_REVIEWS && `The first ${MOST_REVIEWS} of ${due.length}.`}
        >
          <CardList>
            {due.slice(0, MOST_REVIEWS).map(({ id, title }) => (
              <li key={id}>
                <Link href={`/practice/${id}`}>
                  <Sentence text={title} />
                </Link>
              </li>
            ))}
          </CardList>
        </Section>
      )}
      <Section
        title="Topics"
        actions={
          <Link href="/progress" className="link text-sm">
            All your progress
          </Link>
        }
      >
        <TopicList topics={topics} />
      </Section>
    </Page>
  );
}

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Recap, RecapBelief } from "@/server/progress/recap";
import type { Step } from "@/server/progress/step";
import { counted } from "../teaching/counted";
import { ButtonLink } from "../ui/button";
import { Card, CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Page, PageHeader, Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import { ReadLesson, WHY_OFFERED } from "./lesson-offer";
import { OutcomeMark } from "./outcome";
import { practicePath } from "./practice-path";
import { goalText } from "./reason";
import { StandingBadge } from "./standing";

function when(days: number): string {
  if (days === 0) return "now";
  return days === 1 ? "tomorrow" : `in ${days} days`;
}

function Row({ note, children }: { note: ReactNode; children: ReactNode }): ReactNode {
  return (
    <li>
      <p className="font-medium">{children}</p>
      <p className="flex flex-wrap items-center gap-x-2 text-sm text-muted">{note}</p>
    </li>
  );
}

function BeliefRow({ id, title, standing, note }: RecapBelief & { note: string }): ReactNode {
  return (
    <Row
      note={
        <>
          <StandingBadge standing={standing} /> {note}
        </>
      }
    >
      <span className="font-normal text-muted">The false belief </span>
      <Link href={`/misconceptions/${id}`} className="hover:underline">
        <Sentence text={`“${title}”`} />
      </Link>
    </Row>
  );
}

function Titles({ of }: { of: { title: string }[] }): ReactNode {
  return <Sentence text={of.map(({ title }) => title).join(" · ")} />;
}

function Learnt({ goal, passed, weakened, mended, right }: Recap): ReactNode {
  if (passed.length + weakened.length + mended.length + right.length === 0) return null;
  return (
    <Section title={goal.kind === "placement" ? "What you know" : "What you learnt"}>
      <CardList>
        {passed.length > 0 && (
          <Row note={`${counted(passed.length, "topic")} passed`}>
            <Titles of={passed} />
          </Row>
        )}
        {weakened.map((belief) => (
          <BeliefRow key={belief.id} {...belief} note="You now answer as Python does." />
        ))}
        {mended.length > 0 && (
          <Row note="Missed at first, and right the next time">
            <Titles of={mended} />
          </Row>
        )}
        {passed.length === 0 && right.length > 0 && (
          <Row note="Right the first time">
            <Titles of={right} />
          </Row>
        )}
      </CardList>
    </Section>
  );
}

function ComingBack({ open, missed, right }: Recap): ReactNode {
  const waits = [...new Set(missed.map(({ days }) => days))].sort((a, b) => a - b);
  const soonest = Math.min(...right.map(({ days }) => days));
  return (
    <Section title="What comes back">
      <CardList>
        {open.map((belief) => (
          <BeliefRow key={belief.id} {...belief} note="It comes up again in a later round." />
        ))}
        {waits.map((wait) => (
          <Row key={wait} note={`Due for review ${when(wait)}`}>
            <Titles of={missed.filter(({ days }) => days === wait)} />
          </Row>
        ))}
        {right.length > 0 && (
          <Row
            note={`${right.length > 1 ? "The first is due" : "Due"} for review ${when(soonest)}`}
          >
            {counted(right.length, "exercise")} that you got right
          </Row>
        )}
      </CardList>
    </Section>
  );
}

function NextRound({ next: { round, lesson }, label }: { next: Step; label: string }): ReactNode {
  const start = round.question === 1 ? `Start round ${round.number}` : "Continue the round";
  const isOnGoal = round.goal.kind === "topic" && round.goal.topic.id === lesson?.topic.id;
  return (
    <Card className="space-y-3 border-accent/40">
      <div>
        <p className="text-sm text-muted">
          {label}: {round.of} questions, about five minutes
        </p>
        <h2 className="text-lg font-semibold">{goalText(round.goal)}</h2>
        {lesson && (
          <p className="pt-1 text-sm">
            {!isOnGoal && `“${lesson.topic.title}”: `}
            {WHY_OFFERED[lesson.why]}
          </p>
        )}
      </div>
      <div className="flex flex-wrap gap-2 max-sm:*:grow">
        {lesson && <ReadLesson topic={lesson.topic} />}
        <ButtonLink tone={lesson ? "plain" : "primary"} href={practicePath("lesson")}>
          {start}
          {!lesson && <ArrowRight aria-hidden />}
        </ButtonLink>
        <ButtonLink tone="quiet" href="/">
          Stop for now
        </ButtonLink>
      </div>
    </Card>
  );
}

interface RecapViewProps {
  recap: Recap;
  next: Step;
  guest: boolean;
}

export function RecapView({ recap, next, guest }: RecapViewProps): ReactNode {
  const { number, goal, marks } = recap;
  const score = `${marks.filter(Boolean).length} of ${marks.length} right the first time.`;
  return (
    <Page>
      <div className="space-y-4">
        <PageHeader
          title={number === 0 ? "Your starting point" : `Round ${number} is done`}
          lead={
            number === 0
              ? `${score} This is not a grade: it only shows where to start.`
              : `${score} Goal: ${goalText(goal)}.`
          }
        />
        <div className="flex flex-wrap gap-1.5">
          {marks.map((right, place) => (
            <OutcomeMark key={place} outcome={right ? "right" : "wrong"} />
          ))}
        </div>
        <NextRound next={next} label={number === 0 ? "Start here" : "Next"} />
      </div>
      <Learnt {...recap} />
      <ComingBack {...recap} />
      {guest && (
        <p className="text-sm text-muted">
          This browser remembers your progress. <Link href="/sign-up">Make an account</Link> to keep
          it anywhere.
        </p>
      )}
    </Page>
  );
}

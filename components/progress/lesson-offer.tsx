import { BookOpen } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonOffer } from "@/server/progress/lesson-offer";
import { ButtonLink } from "../ui/button";
import { Page, PageHeader } from "../ui/page";
import { lessonPath } from "./practice-path";

export const WHY_OFFERED: Record<LessonOffer["why"], string> = {
  new: "Its lesson takes about five minutes, and the exercises build on it.",
  missed:
    "Python has surprised you a few times here. The lesson may help: it takes about five minutes.",
};

export function ReadLesson({ topic }: Pick<LessonOffer, "topic">): ReactNode {
  return (
    <ButtonLink tone="primary" href={lessonPath(topic.id)}>
      <BookOpen aria-hidden />
      Read the lesson
    </ButtonLink>
  );
}

/** `onward` leads to the exercise. */
export function LessonOfferView({
  offer: { topic, why },
  onward,
}: {
  offer: LessonOffer;
  onward: string;
}): ReactNode {
  return (
    <Page>
      <PageHeader
        title={`${why === "new" ? "A new topic" : "A good time for the lesson"}: ${topic.title}`}
        lead={topic.summary}
      />
      <div className="space-y-4">
        <p>{WHY_OFFERED[why]}</p>
        <div className="flex flex-wrap gap-2 max-sm:*:grow">
          <ReadLesson topic={topic} />
          <ButtonLink href={onward}>Skip to the exercise</ButtonLink>
        </div>
      </div>
    </Page>
  );
}

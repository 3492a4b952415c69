import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExerciseList } from "@/components/lesson/exercise-list";
import { Lesson } from "@/components/lesson/lesson";
import { Neighbours } from "@/components/lesson/neighbours";
import { practicePath } from "@/components/progress/practice-path";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { shownLesson } from "@/server/lessons/lesson";
import { courseOutline } from "@/server/lessons/outline";
import { requireTopic } from "@/server/lessons/topic";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ from?: string | string[] }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title, summary } = await forPage(requireTopic((await params).id));
  return { title, description: summary };
}

export default async function TopicPage({ params, searchParams }: Props): Promise<ReactNode> {
  const topic = await forPage(requireTopic((await params).id));
  const viewer = await findViewer();
  const [blocks, outline] = await Promise.all([
    shownLesson(topic.lesson),
    courseOutline(viewer?.id ?? null, new Date()),
  ]);
  if ((await searchParams).from === "practice") {
    const onward = practicePath("lesson");
    return (
      <Page>
        <PageHeader
          title={topic.title}
          lead={topic.summary}
          back={{ href: onward, label: "Practice" }}
        />
        <Lesson topic={topic.id} blocks={blocks} />
        <ButtonLink href={onward} tone="primary" className="max-sm:w-full">
          On to the exercises
        </ButtonLink>
      </Page>
    );
  }
  const place = outline.findIndex(({ id }) => id === topic.id);
  const { exercises = [], solved = 0, nextExerciseId } = outline[place] ?? {};
  return (
    <Page>
      <PageHeader
        title={topic.title}
        lead={
          <>
            {topic.summary}{" "}
            <a href="#exercises" className="link whitespace-nowrap">
              Skip to the exercises
            </a>
          </>
        }
        back={{ href: "/topics", label: "Topics" }}
      />
      <Lesson topic={topic.id} blocks={blocks} />
      <div id="exercises" className="border-t pt-8">
        <Section
          title="Exercises"
          lead={`${solved} of ${exercises.length} solved`}
          actions={
            nextExerciseId && (
              <ButtonLink href={`/practice/${nextExerciseId}`} tone="primary">
                {solved === 0 ? "Start the exercises" : "Continue the exercises"}
              </ButtonLink>
            )
          }
        >
          <ExerciseList exercises={exercises} />
        </Section>
      </div>
      <Neighbours previous={outline[place - 1]} next={outline[place + 1]} />
    </Page>
  );
}

import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { AskLive } from "@/components/live/ask-live";
import { canTeach } from "@/server/classes/access";
import { PracticeView } from "@/components/exercise/practice-view";
import { BackLink } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { posePractice } from "@/server/attempts/practice";
import { forPage } from "@/server/http/page";

interface Props {
  params: Promise<{ exerciseId: string }>;
  searchParams: Promise<{ from?: string | string[] }>;
}

const load = cache(async (exerciseId: string) =>
  forPage(posePractice(await findViewer(), exerciseId, new Date()), `/practice/${exerciseId}`),
);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await load((await params).exerciseId)).posed.title.replaceAll("`", "") };
}

export default async function PracticePage({ params, searchParams }: Props): Promise<ReactNode> {
  const practice = await load((await params).exerciseId);
  const { topic, posed } = practice;
  const viewer = await findViewer();
  const canAskLive = viewer && canTeach(viewer) && posed.question.kind !== "repair";
  // A second try from within a round leads back to the round.
  const followingId = (await searchParams).from === "practice" ? null : practice.followingId;
  return (
    <PracticeView
      practice={practice}
      context={
        <>
          {topic && <BackLink href={`/topics/${topic.id}`} label={topic.title} />}
          {canAskLive && (
            <AskLive
              small
              tone="quiet"
              className="ml-auto"
              from={{ exercise: practice.exerciseId }}
            />
          )}
        </>
      }
      next={followingId ? { href: `/practice/${followingId}`, label: "Next exercise" } : undefined}
    />
  );
}

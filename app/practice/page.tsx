import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PracticeView } from "@/components/exercise/practice-view";
import { LessonOfferView } from "@/components/progress/lesson-offer";
import { practicePath } from "@/components/progress/practice-path";
import { RoundBar } from "@/components/progress/round-bar";
import { findViewer } from "@/server/accounts/viewer";
import { posePractice } from "@/server/attempts/practice";
import { singleValues } from "@/server/dashboards/paging";
import { forPage } from "@/server/http/page";
import { continueFor } from "@/server/progress/continue";
import { hasJustFinished } from "@/server/progress/recap";

export const metadata = { title: "Practice" };

export default async function NextPracticePage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}): Promise<ReactNode> {
  const [viewer, now] = [await findViewer(), new Date()];
  const { after, skip } = singleValues(await searchParams);
  const { step, situation } = await forPage(
    continueFor(viewer, now, { after, skipTwin: skip !== undefined }),
    "/practice",
  );
  const isRecapDue = step.reason.kind !== "twin" && hasJustFinished(situation);
  if (isRecapDue && skip !== "recap" && skip !== "lesson") redirect("/progress/round");
  if (step.lesson && skip !== "lesson")
    return <LessonOfferView offer={step.lesson} onward={practicePath("lesson", after)} />;
  const practice = await forPage(posePractice(viewer, step.exerciseId, now), "/practice");
  return <PracticeView practice={practice} step={step} context={<RoundBar step={step} />} />;
}

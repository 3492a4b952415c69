import type { ReactNode } from "react";
import { PracticeView } from "@/components/exercise/practice-view";
import { reasonText } from "@/components/progress/reason";
import { findViewer } from "@/server/accounts/viewer";
import { choosePractice, posePractice } from "@/server/attempts/practice";
import { forPage } from "@/server/http/page";

export const metadata = { title: "Practice" };

export default async function NextPracticePage({
  searchParams,
}: {
  searchParams: Promise<{ after?: string | string[] }>;
}): Promise<ReactNode> {
  const [{ after }, viewer, now] = [await searchParams, await findViewer(), new Date()];
  const { exerciseId, reason } = await forPage(
    choosePractice(viewer, typeof after === "string" ? after : null, now),
  );
  const practice = await forPage(posePractice(viewer, exerciseId, now), "/practice");
  return <PracticeView practice={practice} context={reasonText(reason)} />;
}

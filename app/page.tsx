import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PracticeView } from "@/components/exercise/practice-view";
import { LearnerHome } from "@/components/home/learner-home";
import { Pitch, Welcome } from "@/components/home/welcome";
import { readSettings } from "@/server/accounts/settings";
import { findViewer } from "@/server/accounts/viewer";
import { posePractice } from "@/server/attempts/practice";
import { canTeach } from "@/server/classes/access";
import { forPage } from "@/server/http/page";
import { continueFor } from "@/server/progress/continue";
import { findHome } from "@/server/progress/home";

export default async function HomePage(): Promise<ReactNode> {
  const [viewer, now] = [await findViewer(), new Date()];
  if (viewer && canTeach(viewer)) redirect("/teach");
  if (!viewer && !(await readSettings()).guestsOpen) return <Welcome />;
  const home = await findHome(viewer, now);
  if (home) return <LearnerHome home={home} />;
  const { step } = await forPage(continueFor(viewer, now));
  const practice = await forPage(posePractice(viewer, step.exerciseId, now));
  return (
    <PracticeView practice={practice} step={step} context={null}>
      <Pitch />
    </PracticeView>
  );
}

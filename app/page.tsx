import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PracticeView } from "@/components/exercise/practice-view";
import { LearnerHome } from "@/components/home/learner-home";
import { Pitch, Welcome } from "@/components/home/welcome";
import { readSettings } from "@/server/accounts/settings";
import { findViewer } from "@/server/accounts/viewer";
import { choosePractice, posePractice } from "@/server/attempts/practice";
import { canTeach } from "@/server/classes/access";
import { forPage } from "@/server/http/page";
import { findHome } from "@/server/progress/home";

export default async function HomePage(): Promise<ReactNode> {
  const [viewer, now] = [await findViewer(), new Date()];
  if (viewer && canTeach(viewer)) redirect("/teach");
  if (!viewer && !(await readSettings()).guestsOpen) return <Welcome />;
  const home = await findHome(viewer, now);
  if (home) return <LearnerHome home={home} />;
  const { exerciseId } = await forPage(choosePractice(viewer, null, now));
  return (
    <PracticeView practice={await forPage(posePractice(viewer, exerciseId, now))} context={null}>
      <Pitch />
    </PracticeView>
  );
}

import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { RecapView } from "@/components/progress/recap";
import { findViewer } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { continueFor } from "@/server/progress/continue";
import { recapOf } from "@/server/progress/recap";

export const metadata = { title: "Your last round" };

export default async function RecapPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  const { step, situation } = await forPage(
    continueFor(viewer, new Date(), { skipTwin: true }),
    "/progress/round",
  );
  const recap = recapOf(situation);
  if (!recap) redirect("/progress");
  return <RecapView recap={recap} next={step} guest={viewer?.role === "GUEST"} />;
}

import type { ReactNode } from "react";
import { Controls } from "@/components/live/controls";
import { RoundSummary } from "@/components/live/summary";
import { Page } from "@/components/ui/page";
import { requireTeacher } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { requireOwnRound } from "@/server/live/round";
import { summaryOf } from "@/server/live/summary";
import { controlsView } from "@/server/live/views";

export const metadata = { title: "Your live round" };

export default async function OwnRoundPage({
  params,
}: {
  params: Promise<{ roundId: string }>;
}): Promise<ReactNode> {
  const round = await forPage(requireOwnRound(await requireTeacher(), (await params).roundId));
  return round.phase === "ENDED" ? (
    <Page width="wide">
      <RoundSummary summary={await summaryOf(round)} />
    </Page>
  ) : (
    <Page>
      <Controls initial={await controlsView(round, new Date())} />
    </Page>
  );
}

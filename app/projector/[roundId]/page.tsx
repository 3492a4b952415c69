import type { ReactNode } from "react";
import { LiveProjector } from "@/components/live/projector";
import { requireTeacher } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { requireOwnRound } from "@/server/live/round";
import { projectorView } from "@/server/live/views";
import { siteForPhones } from "@/server/live/site";

export const metadata = { title: "Projector" };

export default async function LiveProjectorPage({
  params,
}: {
  params: Promise<{ roundId: string }>;
}): Promise<ReactNode> {
  const round = await forPage(requireOwnRound(await requireTeacher(), (await params).roundId));
  return (
    <LiveProjector initial={await projectorView(round, new Date())} site={await siteForPhones()} />
  );
}

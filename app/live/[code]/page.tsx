import type { ReactNode } from "react";
import { Phone } from "@/components/live/phone";
import { Page } from "@/components/ui/page";
import { normaliseJoinCode } from "@/server/classes/join-code";

export const metadata = { title: "Live round" };

export default async function LiveRoundPage({
  params,
}: {
  params: Promise<{ code: string }>;
}): Promise<ReactNode> {
  return (
    <Page>
      <Phone code={normaliseJoinCode((await params).code.replaceAll("%20", ""))} />
    </Page>
  );
}

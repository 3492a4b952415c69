import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Playground } from "@/components/playground/playground";
import { Page, PageHeader } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { forPage } from "@/server/http/page";
import { requireOpenTo } from "@/server/playground/access";

export const metadata: Metadata = { title: "Playground" };

export default async function PlaygroundPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  await forPage(requireOpenTo(viewer), "/playground");
  return (
    <Page width="wide">
      <PageHeader
        title="Playground"
        lead="Paste any Python program. Predict what it prints, or just run it, and step through its names and objects."
      />
      <Playground canTeach={viewer !== null && canTeach(viewer)} />
    </Page>
  );
}

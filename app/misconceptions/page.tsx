import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MisconceptionList } from "@/components/lesson/misconception-list";
import { Page, PageHeader } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { misconceptionIndex } from "@/server/lessons/misconceptions";

export const metadata: Metadata = { title: "Misconceptions" };

export default async function MisconceptionsPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  const groups = await misconceptionIndex(viewer?.id ?? null, new Date());
  return (
    <Page>
      <PageHeader
        title="Misconceptions"
        lead="Each of these beliefs is reasonable, and each is false in Python. Namesake can run a program as if it were true, and so can tell which one lies behind a wrong answer."
        back={{ href: "/topics", label: "Topics" }}
      />
      <MisconceptionList groups={groups} />
    </Page>
  );
}

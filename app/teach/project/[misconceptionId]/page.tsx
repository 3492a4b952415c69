import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { classPaths } from "@/components/dashboard/paths";
import { Projector } from "@/components/dashboard/projector";
import { BackLink, Page } from "@/components/ui/page";
import { requireAccount } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { isAssistant } from "@/server/classes/assistants";
import { forPage } from "@/server/http/page";
import { requireMisconception } from "@/server/lessons/misconceptions";
import { classPoll } from "@/server/dashboards/class-poll";

export const metadata = { title: "What does it print?" };

interface Props {
  params: Promise<{ misconceptionId: string }>;
  searchParams: Promise<{ class?: string | string[] }>;
}

/** Outside the class's pages, so that no learner's name or join code is on the wall. */
export default async function ProjectorPage({ params, searchParams }: Props): Promise<ReactNode> {
  const viewer = await requireAccount();
  if (!canTeach(viewer) && !(await isAssistant(viewer.id))) forbidden();
  const page = await forPage(requireMisconception((await params).misconceptionId));
  const classId = /^[\w-]+$/.exec(String((await searchParams).class ?? ""))?.[0];
  const back = classId ? (
    <BackLink href={classPaths(classId).home} label="Back to the class" />
  ) : (
    <BackLink href="/teach" label="Your classes" />
  );
  return (
    <Page width="wide">
      <Projector poll={await classPoll(page)} back={back} />
    </Page>
  );
}

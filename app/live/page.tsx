import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { CodeForm } from "@/components/live/code-form";
import { Page, PageHeader } from "@/components/ui/page";
import { normaliseJoinCode } from "@/server/classes/join-code";

export const metadata = { title: "Join a live round" };

interface Props {
  searchParams: Promise<{ code?: string | string[] }>;
}

export default async function LivePage({ searchParams }: Props): Promise<ReactNode> {
  const code = normaliseJoinCode(String((await searchParams).code ?? ""));
  if (code) redirect(`/live/${code}`);
  return (
    <Page width="narrow">
      <PageHeader title="Join a live round" />
      <CodeForm />
    </Page>
  );
}

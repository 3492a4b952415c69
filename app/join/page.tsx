import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { JoinForm } from "@/components/teaching/classes/join-form";
import { Page, PageHeader } from "@/components/ui/page";
import { normaliseJoinCode } from "@/server/classes/join-code";

export const metadata = { title: "Join a class" };

export default async function JoinPage({
  searchParams,
}: {
  searchParams: Promise<{ code?: string | string[] }>;
}): Promise<ReactNode> {
  const code = normaliseJoinCode(String((await searchParams).code ?? ""));
  if (code) redirect(`/join/${code}`);
  return (
    <Page width="narrow">
      <PageHeader title="Join a class" lead="Type the code that your teacher gave you." />
      <JoinForm />
    </Page>
  );
}

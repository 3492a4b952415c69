import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Playground } from "@/components/playground/playground";
import { Page, PageHeader } from "@/components/ui/page";
import { findViewer } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { forPage } from "@/server/http/page";
import { requireSharedProgram } from "@/server/playground/sharing";

export const metadata: Metadata = { title: "Shared program", robots: { index: false } };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ step?: string }>;
}

export default async function SharedProgramPage({
  params,
  searchParams,
}: Props): Promise<ReactNode> {
  const [{ id }, query, viewer] = await Promise.all([params, searchParams, findViewer()]);
  const step = /^[1-9]\d*$/.test(query.step ?? "") ? Number(query.step) : null;
  const source = await forPage(
    requireSharedProgram(viewer, id),
    `/p/${id}${step ? `?step=${step}` : ""}`,
  );
  return (
    <Page width="wide">
      <PageHeader
        title="Shared program"
        lead="Change it as you like. The link will still show the original."
      />
      <Playground
        shared={{ id, source, step: step && step - 1 }}
        canTeach={viewer !== null && canTeach(viewer)}
      />
    </Page>
  );
}

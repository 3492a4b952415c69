import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Playground } from "@/components/playground/playground";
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
  const program = await forPage(
    requireSharedProgram(viewer, id),
    `/p/${id}${step ? `?step=${step}` : ""}`,
  );
  return (
    <Playground
      shared={{ ...program, id, step: step && step - 1 }}
      canTeach={viewer !== null && canTeach(viewer)}
    />
  );
}

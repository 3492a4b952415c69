import type { ReactNode } from "react";
import { AssignmentSheet } from "@/components/assignment/sheet";
import { requireAccount } from "@/server/accounts/viewer";
import { assignmentSheet } from "@/server/attempts/assignment-sheet";
import { forPage } from "@/server/http/page";

export const metadata = { title: "Assignment" };

export default async function AssignmentPage({
  params,
}: {
  params: Promise<{ assignmentId: string }>;
}): Promise<ReactNode> {
  const [{ assignmentId }, viewer] = [await params, await requireAccount()];
  return (
    <AssignmentSheet sheet={await forPage(assignmentSheet(viewer, assignmentId, new Date()))} />
  );
}

import type { ReactNode } from "react";
import { ItemView } from "@/components/assignment/item-view";
import { requireAccount } from "@/server/accounts/viewer";
import { itemPage } from "@/server/attempts/item-page";
import { forPage } from "@/server/http/page";

export const metadata = { title: "Assigned exercise" };

export default async function ItemPage({
  params,
}: {
  params: Promise<{ assignmentId: string; itemId: string }>;
}): Promise<ReactNode> {
  const [{ assignmentId, itemId }, viewer] = [await params, await requireAccount()];
  const page = await forPage(itemPage(viewer, assignmentId, itemId, new Date()));
  return <ItemView page={page} accountId={viewer.id} />;
}

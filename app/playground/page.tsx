import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Playground } from "@/components/playground/playground";
import { findViewer } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { forPage } from "@/server/http/page";
import { requireOpenTo } from "@/server/playground/access";

export const metadata: Metadata = { title: "Playground" };

export default async function PlaygroundPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  await forPage(requireOpenTo(viewer), "/playground");
  return <Playground canTeach={viewer !== null && canTeach(viewer)} />;
}

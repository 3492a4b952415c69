import type { Metadata } from "next";

export const metadata: Metadata = { title: "Not allowed" };

export { NotAllowedNotice as default } from "@/components/shell/refusals";

import type { Metadata } from "next";

export const metadata: Metadata = { title: "Not found" };

export { NotFoundNotice as default } from "@/components/shell/refusals";

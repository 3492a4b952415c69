import type { ReactNode } from "react";
import { Prose } from "../ui/prose";

export function Why({ html }: { html: string }): ReactNode {
  if (!html) return null;
  return (
    <section className="space-y-1">
      <h2 className="font-semibold">Why</h2>
      <Prose html={html} className="max-sm:leading-normal" />
    </section>
  );
}

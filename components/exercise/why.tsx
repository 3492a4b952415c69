import type { ReactNode } from "react";
import { Prose } from "../ui/prose";
import { Explained } from "../words/explained";

export function Why({ html }: { html: string }): ReactNode {
  if (!html) return null;
  return (
    <section className="space-y-1">
      <h2 className="font-semibold">Why</h2>
      <Explained>
        <Prose html={html} />
      </Explained>
    </section>
  );
}

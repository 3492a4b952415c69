import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/card";
import { Section } from "../ui/page";
import { Waiting } from "../ui/waiting";
import { Computed } from "./computed";
import { LearnerView } from "./learner-view";
import type { LivePreview } from "./use-preview";

interface PreviewPaneProps {
  live: LivePreview;
  variant: number;
  onVariant: (variant: number) => void;
}

export function PreviewPane({ live, variant, onVariant }: PreviewPaneProps): ReactNode {
  const { preview, last, pending } = live;
  const count = preview?.variants ?? 0;
  const step = (by: number) => onVariant(((variant % count) + by + count) % count);
  const pager = count > 1 && (
    <div className="flex items-center gap-1 text-sm">
      <Button small tone="quiet" aria-label="Previous variant" onClick={() => step(-1)}>
        <ChevronLeft aria-hidden />
      </Button>
      <span className="tabular-nums">
        Variant {(variant % count) + 1} of {count}
      </span>
      <Button small tone="quiet" aria-label="Next variant" onClick={() => step(1)}>
        <ChevronRight aria-hidden />
      </Button>
    </div>
  );
  const isCurrent = Boolean(preview?.shown);
  return (
    <>
      <Section
        title="The learner's view"
        lead={last && !isCurrent && "As it was before the problem."}
        actions={pager}
      >
        {last ? (
          <LearnerView key={JSON.stringify(last.shown.question)} {...last} />
        ) : pending ? (
          <Waiting>Running the program</Waiting>
        ) : (
          <EmptyState title="Nothing to show yet">It appears once the program runs.</EmptyState>
        )}
      </Section>
      {preview?.shown && <Computed shown={preview.shown} />}
    </>
  );
}

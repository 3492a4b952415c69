import type { ComponentProps, ReactNode } from "react";
import { Passage } from "@/components/ui/code";

export function ListingPassage(props: ComponentProps<typeof Passage>): ReactNode {
  return (
    <div className="my-3 ml-3 border-y py-3 font-sans text-base empty:hidden">
      <Passage {...props} />
    </div>
  );
}

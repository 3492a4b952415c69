import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink, type ButtonLook } from "../ui/button";

type Origin = { [Key in "exercise" | "set" | "misconception" | "class"]?: string };

export function AskLive({ from, ...look }: { from: Origin } & ButtonLook): ReactNode {
  const query = new URLSearchParams(Object.entries(from).filter(([, value]) => value));
  return (
    <ButtonLink href={`/teach/live/new?${query}`} {...look}>
      <Presentation aria-hidden /> Ask it live
    </ButtonLink>
  );
}

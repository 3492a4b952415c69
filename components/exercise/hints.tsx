import { Lightbulb } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Posed } from "@/server/attempts/types";
import { Button } from "../ui/button";
import { focusWhenShown } from "../ui/focus";
import { Notice } from "../ui/notice";
import { Prose } from "../ui/prose";
import { useRequest } from "../ui/use-request";
import { Explained } from "../words/explained";

interface HintsProps extends Pick<Posed, "target" | "hintCount"> {
  onOpen: (count: number) => void;
}

export function Hints({ target, hintCount, onOpen }: HintsProps): ReactNode {
  const [hints, setHints] = useState<string[]>([]);
  const { send, pending, error } = useRequest();

  async function openNext(): Promise<void> {
    const reply = await send<{ hints: string[] }>("POST", "/api/hints", {
      target,
      count: hints.length + 1,
    });
    if (!reply) return;
    setHints(reply.hints);
    onOpen(reply.hints.length);
  }

  return (
    <div className="space-y-2">
      {hints.map((html, index) => (
        <div
          key={index}
          ref={focusWhenShown}
          tabIndex={-1}
          role="note"
          aria-label={`Hint ${index + 1}`}
          className="flex gap-2.5 rounded-lg bg-caution-soft px-3.5 py-3"
        >
          <Lightbulb aria-hidden className="mt-1 size-4 shrink-0 text-caution" />
          <Explained>
            <Prose html={html} />
          </Explained>
        </div>
      ))}
      {error && <Notice tone="wrong">{error.message}</Notice>}
      {hints.length < hintCount && (
        <Button tone="quiet" small className="-ml-3" busy={pending} onClick={openNext}>
          {!pending && <Lightbulb aria-hidden />}
          {hints.length === 0 ? "Show a hint" : "Show another hint"}
        </Button>
      )}
    </div>
  );
}

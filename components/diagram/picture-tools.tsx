import { Download, EyeOff } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Check } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { Trace } from "@/engine/trace/types";
import { isAside } from "./layout/lingering";

/** What the reader has chosen to see. */
export interface View {
  hidden: ReadonlySet<string>;
  definitions: boolean;
}

function namesIn({ steps }: Trace): string[] {
  const names = steps.flatMap(({ events }) =>
    events.flatMap((event) => (event.event === "bound" ? event.name : [])),
  );
  return [...new Set(names)].filter((name) => !isAside(name));
}

interface PictureToolsProps {
  trace: Trace;
  view: View;
  onView: (view: View) => void;
  onSave: (format: "svg" | "png") => Promise<void>;
  /** Stands beside the buttons. */
  children: ReactNode;
}

export function PictureTools({
  trace,
  view,
  onView,
  onSave,
  children,
}: PictureToolsProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [failed, setFailed] = useState(false);
  const names = useMemo(() => namesIn(trace), [trace]);
  const hiddenCount = names.filter((name) => view.hidden.has(name)).length;

  function toggle(name: string): void {
    const hidden = new Set(view.hidden);
    if (!hidden.delete(name)) hidden.add(name);
    onView({ ...view, hidden });
  }

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-4">
        <div className="min-w-0 flex-1 basis-64">{children}</div>
        <div className="flex *:gap-1.5! *:px-2! print:hidden">
          <Button small tone="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
            <EyeOff aria-hidden />
            {hiddenCount > 0 ? `${hiddenCount} hidden` : "Hide names"}
          </Button>
          {(["svg", "png"] as const).map((format) => (
            <Button
              key={format}
              small
              tone="quiet"
              aria-label={`Save this step as ${format.toUpperCase()}`}
              onClick={() =>
                onSave(format).then(
                  () => setFailed(false),
                  () => setFailed(true),
                )
              }
            >
              <Download aria-hidden />
              {format.toUpperCase()}
            </Button>
          ))}
        </div>
      </div>
      {failed && (
        <Notice tone="wrong">This browser could not save the picture. Try the other format.</Notice>
      )}
      {open && (
        <div className="space-y-3 rounded-lg bg-sunken p-3 text-sm">
          <div
            role="group"
            aria-label="Names to draw"
            className="flex flex-wrap gap-x-5 gap-y-2 font-mono wrap-anywhere"
          >
            {names.map((name) => (
              <Check
                key={name}
                label={name}
                checked={!view.hidden.has(name)}
                onChange={() => toggle(name)}
              />
            ))}
          </div>
          <Check
            label="Draw every function, class and closure cell"
            checked={view.definitions}
            onChange={({ target }) => onView({ ...view, definitions: target.checked })}
          />
        </div>
      )}
    </>
  );
}

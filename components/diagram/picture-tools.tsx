import { Download, SlidersHorizontal } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Check } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { isTemporary } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";

/** What the reader has chosen to see. */
export interface View {
  hidden: ReadonlySet<string>;
  definitions: boolean;
  /** Numbers and strings are drawn as objects. */
  atoms: boolean;
}

function namesIn({ steps }: Trace): string[] {
  const names = steps.flatMap(({ events }) =>
    events.flatMap((event) => (event.event === "bound" ? event.name : [])),
  );
  return [...new Set(names)].filter((name) => !isTemporary(name));
}

interface PictureToolsProps {
  trace: Trace;
  view: View;
  onView: (view: View) => void;
  onSave: (format: "svg" | "png") => Promise<void>;
  /** Stands beside the button. */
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
      <div className="flex flex-wrap items-center justify-between gap-x-2">
        <div className="min-w-0 flex-1 basis-40">{children}</div>
        <Button
          small
          tone="quiet"
          className="print:hidden"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <SlidersHorizontal aria-hidden />
          Options{hiddenCount > 0 && ` (${hiddenCount} hidden)`}
        </Button>
      </div>
      {open && (
        <div className="space-y-3 rounded-lg bg-sunken p-3 text-sm print:hidden">
          <div
            role="group"
            aria-label="Names to draw"
            className="flex flex-wrap gap-x-5 gap-y-2 font-mono wrap-anywhere whitespace-pre-wrap"
          >
            <span aria-hidden className="font-sans text-muted">
              Names to draw:
            </span>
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
            label="Draw numbers and strings as objects"
            checked={view.atoms}
            onChange={({ target }) => onView({ ...view, atoms: target.checked })}
          />
          <Check
            label="Draw every function, class and closure cell"
            checked={view.definitions}
            onChange={({ target }) => onView({ ...view, definitions: target.checked })}
          />
          <div className="flex flex-wrap gap-2">
            {(["svg", "png"] as const).map((format) => (
              <Button
                key={format}
                small
                onClick={() =>
                  onSave(format).then(
                    () => setFailed(false),
                    () => setFailed(true),
                  )
                }
              >
                <Download aria-hidden />
                Save as {format.toUpperCase()}
              </Button>
            ))}
          </div>
          {failed && (
            <Notice tone="wrong">
              This browser could not save the picture. Try the other format.
            </Notice>
          )}
        </div>
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { focusWhenShown } from "../ui/focus";

interface ConfirmChangeProps {
  title: string;
  /** The button's text. */
  action: string;
  change: { confirm: () => void; cancel: () => void; pending: boolean };
  children: ReactNode;
}

/** Shows what a change would do, before it is made. */
export function ConfirmChange({ title, action, change, children }: ConfirmChangeProps): ReactNode {
  return (
    <div className="space-y-3 border-t pt-4">
      <h3 ref={focusWhenShown} tabIndex={-1} className="font-semibold outline-none wrap-anywhere">
        {title}
      </h3>
      {children}
      <div className="flex flex-wrap gap-2">
        <Button tone="primary" busy={change.pending} onClick={change.confirm}>
          {action}
        </Button>
        <Button onClick={change.cancel}>Cancel</Button>
      </div>
    </div>
  );
}

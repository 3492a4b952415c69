import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { TextField, VERBATIM } from "../../ui/field";

/** Leads to the class's own page, where the learner sees what they are about to join. */
export function JoinForm({ code }: { code?: string }): ReactNode {
  return (
    <form action="/join" className="flex max-w-md items-end gap-2 *:first:flex-1">
      <TextField
        {...VERBATIM}
        label="Join code"
        name="code"
        defaultValue={code}
        placeholder="XXXX-XXXX"
        autoComplete="off"
        className="font-mono uppercase"
        required
      />
      <Button type="submit" tone="primary">
        Find class
      </Button>
    </form>
  );
}

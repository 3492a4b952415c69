import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { TextField, VERBATIM } from "../ui/field";

export function CodeForm(): ReactNode {
  return (
    <form action="/live" className="flex max-w-md items-end gap-2 *:first:flex-1">
      <TextField
        {...VERBATIM}
        label="The code on the screen"
        name="code"
        autoComplete="off"
        className="font-mono uppercase"
        required
      />
      <Button type="submit" tone="primary">
        Join
      </Button>
    </form>
  );
}

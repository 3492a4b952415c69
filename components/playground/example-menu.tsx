import type { ReactNode } from "react";
import { EXAMPLES } from "./examples";

interface ExampleMenuProps {
  source: string;
  onChoose: (source: string) => void;
}

export function ExampleMenu({ source, onChoose }: ExampleMenuProps): ReactNode {
  return (
    <label className="flex min-w-0 items-center gap-2 text-sm text-muted">
      Example
      <select
        value={EXAMPLES.find((example) => example.source === source)?.title ?? ""}
        onChange={({ target }) => {
          const chosen = EXAMPLES.find(({ title }) => title === target.value);
          if (chosen) onChoose(chosen.source);
        }}
        className="min-h-9 min-w-0 rounded-lg border border-line-strong/60 bg-surface px-2 text-ink"
      >
        <option value="" disabled>
          Choose one…
        </option>
        {EXAMPLES.map(({ title }) => (
          <option key={title}>{title}</option>
        ))}
      </select>
    </label>
  );
}

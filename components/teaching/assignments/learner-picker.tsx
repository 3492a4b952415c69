import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Check, TextField } from "../../ui/field";
import { PasteLearners } from "./paste-learners";
import type { Findable } from "./pasted-list";

export interface Named {
  id: string;
  name: string;
}

export type Pickable = Named & Findable & { note?: string };

interface LearnerPickerProps {
  learners: Pickable[];
  chosen: ReadonlySet<string>;
  onChange: (chosen: Set<string>) => void;
}

const NAMED = 5;

/** Everyone who is chosen is named below the list, so a search hides nobody. */
export function LearnerPicker({ learners, chosen, onChange }: LearnerPickerProps): ReactNode {
  const [search, setSearch] = useState("");
  const [namingAll, setNamingAll] = useState(false);
  const found = learners.filter(({ name }) =>
    name.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const choose = (ids: string[], on: boolean) =>
    onChange(new Set(on ? [...chosen, ...ids] : [...chosen].filter((id) => !ids.includes(id))));
  const picked = learners.filter(({ id }) => chosen.has(id));
  const named = namingAll ? picked : picked.slice(0, NAMED);
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">Learners ({picked.length} chosen)</legend>
      <div className="flex gap-2 *:first:flex-1">
        <TextField
          hideLabel
          type="search"
          label="Find a learner"
          placeholder="Find a learner"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Button
          onClick={() =>
            choose(
              found.map(({ id }) => id),
              true,
            )
          }
        >
          {search.trim() ? `Choose these ${found.length}` : "Choose all"}
        </Button>
      </div>
      <ul className="relative grid max-h-48 gap-2 overflow-y-auto rounded-lg border p-3 wrap-anywhere sm:grid-cols-2">
        {found.map(({ id, name, note }) => (
          <li key={id}>
            <Check
              label={name}
              hint={note}
              checked={chosen.has(id)}
              onChange={({ target }) => choose([id], target.checked)}
            />
          </li>
        ))}
        {found.length === 0 && <li className="text-muted">Nobody matches.</li>}
      </ul>
      <PasteLearners learners={learners} onFound={(ids) => choose(ids, true)} />
      {picked.length > 0 && (
        <div role="group" aria-label="Chosen" className="flex flex-wrap items-center gap-1.5">
          {named.map(({ id, name }) => (
            <button
              key={id}
              type="button"
              aria-label={`Leave out ${name}`}
              onClick={() => choose([id], false)}
              className="inline-flex min-h-7 max-w-full items-center gap-1 rounded-full bg-accent-soft px-2.5 text-sm text-accent"
            >
              <span className="truncate">{name}</span>
              <X aria-hidden className="size-3.5 shrink-0" />
            </button>
          ))}
          {named.length < picked.length && (
            <Button small tone="quiet" onClick={() => setNamingAll(true)}>
              and {picked.length - named.length} more
            </Button>
          )}
          <Button small tone="quiet" onClick={() => onChange(new Set())}>
            Choose none
          </Button>
        </div>
      )}
    </fieldset>
  );
}

"use client";

import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Check, TextField } from "../../ui/field";

export interface Named {
  id: string;
  name: string;
}

/** Checkboxes named `userIds[]`. Those that a search hides stay chosen. */
export function LearnerPicker({
  learners,
  first,
}: {
  learners: Named[];
  first?: string;
}): ReactNode {
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState(
    new Set(learners.flatMap(({ id }) => (id === first ? id : []))),
  );
  const matches = ({ name }: Named) => name.toLowerCase().includes(search.trim().toLowerCase());
  const choose = (ids: string[], on: boolean) =>
    setChosen(new Set(on ? [...chosen, ...ids] : [...chosen].filter((id) => !ids.includes(id))));
  const found = learners.filter(matches).map(({ id }) => id);
  const all = found.length > 0 && found.every((id) => chosen.has(id));
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">Learners ({chosen.size} chosen)</legend>
      <div className="flex gap-2 *:first:flex-1">
        <TextField
          hideLabel
          type="search"
          label="Find a learner"
          placeholder="Find a learner"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <Button onClick={() => choose(found, !all)}>{all ? "Choose none" : "Choose all"}</Button>
      </div>
      <ul className="relative grid max-h-48 gap-2 overflow-y-auto rounded-lg border p-3 wrap-anywhere sm:grid-cols-2">
        {learners.map((learner) => (
          <li key={learner.id} hidden={!matches(learner)}>
            <Check
              name="userIds[]"
              value={learner.id}
              label={learner.name}
              checked={chosen.has(learner.id)}
              onChange={({ target }) => choose([learner.id], target.checked)}
            />
          </li>
        ))}
        {found.length === 0 && <li className="text-muted">Nobody matches.</li>}
      </ul>
    </fieldset>
  );
}

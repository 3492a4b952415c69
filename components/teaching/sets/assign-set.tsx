"use client";

import { useState, type ReactNode } from "react";
import { ButtonLink } from "../../ui/button";
import { Select } from "../../ui/field";

export function AssignSet({
  setId,
  classes,
  first,
}: {
  setId: string;
  classes: { id: string; name: string }[];
  first?: string;
}): ReactNode {
  const [chosen, setChosen] = useState(first);
  const target = classes.find(({ id }) => id === chosen) ?? classes[0];
  if (!target)
    return (
      <ButtonLink tone="primary" href="/teach">
        Create a class to assign it
      </ButtonLink>
    );
  return (
    <div className="flex min-w-0 gap-2">
      {classes.length > 1 && (
        <Select
          hideLabel
          label="Class to assign it to"
          className="max-w-52"
          value={target.id}
          onChange={(event) => setChosen(event.target.value)}
        >
          {classes.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      )}
      <ButtonLink tone="primary" href={`/teach/classes/${target.id}/assignments/new?set=${setId}`}>
        Assign
      </ButtonLink>
    </div>
  );
}

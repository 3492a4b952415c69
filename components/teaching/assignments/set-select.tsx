"use client";

import { useState, type ReactNode } from "react";
import type { Caution } from "@/server/assignments/cautions";
import { Select, TextField } from "../../ui/field";
import { Link } from "../../ui/link";
import { counted } from "../counted";
import { Cautions } from "./cautions";

interface Choice {
  id: string;
  title: string;
  readyMade: boolean;
  exercises: number;
  cautions: Caution[];
}

export function SetSelect({
  sets,
  chosen,
  classId,
}: {
  sets: Choice[];
  chosen?: string;
  classId: string;
}): ReactNode {
  const [id, setId] = useState(chosen);
  const set = sets.find((one) => one.id === id) ?? sets[0];
  const group = (label: string, readyMade: boolean) => {
    const members = sets.filter((one) => one.readyMade === readyMade);
    return (
      members.length > 0 && (
        <optgroup label={label}>
          {members.map((one) => (
            <option key={one.id} value={one.id}>
              {one.title}
            </option>
          ))}
        </optgroup>
      )
    );
  };
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Select
        label="Problem set"
        name="setId"
        value={set?.id}
        onChange={(event) => setId(event.target.value)}
        hint={
          set && (
            <>
              <Link href={`/teach/sets/${set.id}?class=${classId}`}>
                See its {counted(set.exercises, "exercise")}
              </Link>{" "}
              or <Link href="/teach/sets">make your own set</Link>
            </>
          )
        }
      >
        {group("Your sets", false)}
        {group("Ready-made", true)}
      </Select>
      <TextField
        label="Title"
        name="title"
        placeholder={set?.title}
        maxLength={120}
        hint="If empty, the set’s title is used"
      />
      <div className="empty:hidden sm:col-span-2">
        <Cautions cautions={set?.cautions ?? []} />
      </div>
    </div>
  );
}

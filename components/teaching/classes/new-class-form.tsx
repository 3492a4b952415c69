import type { ReactNode } from "react";
import { ApiForm } from "../../ui/api-form";
import { Card } from "../../ui/card";
import { TextField } from "../../ui/field";
import { TimeZoneSelect } from "./time-zone-select";

export function NewClassForm(): ReactNode {
  return (
    <Card className="max-w-3xl">
      <ApiForm url="/api/classes" submit="Create class" next="/teach/classes/:id/assignments">
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label="Class name"
            name="name"
            placeholder="Intro to Python, spring"
            required
            maxLength={120}
          />
          <TimeZoneSelect />
        </div>
      </ApiForm>
    </Card>
  );
}

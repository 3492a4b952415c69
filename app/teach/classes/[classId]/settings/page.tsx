import type { ReactNode } from "react";
import { TimeZoneSelect } from "@/components/teaching/classes/time-zone-select";
import { Panel } from "@/components/teaching/panel";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { type ClassPageProps, taughtClass } from "../taught-class";

export const metadata = { title: "Class settings" };

export default async function ClassSettingsPage({ params }: ClassPageProps): Promise<ReactNode> {
  const { id, name, timeZone, joinOpen, archivedAt } = (await taughtClass((await params).classId))
    .course;
  const url = `/api/classes/${id}`;
  return (
    <div className="space-y-12">
      <Panel
        title="Name and time zone"
        lead="You type an assignment’s times in this zone. Changing it moves no deadline that is already set."
      >
        <Card>
          <ApiForm method="PATCH" url={url} submit="Save" done="Saved.">
            <div className="grid gap-4 sm:grid-cols-2">
              <TextField
                label="Class name"
                name="name"
                defaultValue={name}
                maxLength={120}
                required
              />
              <TimeZoneSelect current={timeZone} />
            </div>
          </ApiForm>
        </Card>
      </Panel>
      <Panel
        title="Joining"
        lead={
          joinOpen
            ? "Anyone with the code or an assignment’s link can join. A new code shuts out only those who have not joined yet."
            : "Only people on your roster can join."
        }
      >
        <Card className="flex flex-wrap gap-2">
          <ApiForm
            method="PATCH"
            url={url}
            values={{ joinOpen: !joinOpen }}
            submit={joinOpen ? "Close to new learners" : "Open to new learners"}
          />
          {joinOpen && (
            <ApiForm
              url={`${url}/join-code`}
              submit="Make a new code"
              confirm="The old code and links will stop letting people in. Go on?"
            />
          )}
        </Card>
      </Panel>
      <Panel
        title="Copy to a new term"
        lead="The copy has the same teachers and assignments, and no learners. All times move by the same number of days."
      >
        <Card>
          <ApiForm
            url={`${url}/copy`}
            submit="Copy class"
            tone="plain"
            next="/teach/classes/:id/assignments"
          >
            <div className="grid gap-4 sm:grid-cols-2">
              <TextField label="Name of the copy" name="name" maxLength={120} required />
              <TextField
                type="date"
                label="Its first assignment opens on"
                name="startsOn"
                required
              />
            </div>
          </ApiForm>
        </Card>
      </Panel>
      <Panel
        title="End of term"
        lead="An archived class takes no answers and no new learners. Its grades and dashboards stay. A class in which nobody has answered can be deleted."
      >
        <Card className="flex flex-wrap items-end gap-2">
          <ApiForm
            method="PATCH"
            url={url}
            values={{ archived: !archivedAt }}
            submit={archivedAt ? "Restore class" : "Archive class"}
          />
          <ApiForm
            method="DELETE"
            url={url}
            tone="danger"
            submit="Delete class"
            confirm={`Delete ${name}, with its assignments and its list of learners?`}
            next="/teach"
          />
        </Card>
      </Panel>
    </div>
  );
}

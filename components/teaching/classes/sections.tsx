import type { ReactNode } from "react";
import { ApiForm } from "../../ui/api-form";
import { Card, CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { Select, TextField } from "../../ui/field";
import type { Named, Pickable } from "../assignments/learner-picker";
import { counted } from "../counted";
import { LearnersForm } from "../learners-form";
import { RemovableRow } from "../removable-row";

interface SectionsProps {
  classId: string;
  sections: Named[];
  learners: (Pickable & { sectionIds: string[] })[];
}

function Rename({ url, name }: { url: string; name: string }): ReactNode {
  const which = <span className="sr-only"> {name}</span>;
  return (
    <Disclosure summary={<>Rename{which}</>} className="text-base text-ink">
      <ApiForm
        small
        method="PATCH"
        url={url}
        tone="plain"
        submit={<>Save{which}</>}
        done="Renamed."
        className="max-w-xs space-y-2"
      >
        <TextField
          hideLabel
          required
          label={`New name for ${name}`}
          name="name"
          defaultValue={name}
          maxLength={120}
        />
      </ApiForm>
    </Disclosure>
  );
}

export function Sections({ classId, sections, learners }: SectionsProps): ReactNode {
  const url = `/api/classes/${classId}/sections`;
  const sizeOf = (id: string) =>
    learners.filter(({ sectionIds }) => sectionIds.includes(id)).length;
  return (
    <>
      <p className="max-w-2xl text-sm text-muted">
        Each section can have its own deadlines and assistants, and filters every dashboard. A
        roster’s section column fills them in.
      </p>
      {sections.length > 0 && (
        <CardList aria-label="Sections">
          {sections.map(({ id, name }) => (
            <RemovableRow
              across
              key={id}
              title={name}
              detail={
                <>
                  {counted(sizeOf(id), "learner")}
                  <Rename url={`${url}/${id}`} name={name} />
                </>
              }
              action="Delete"
              warning="Its learners stay in the class, with the class’s deadlines. Its assistants no longer see them."
              request={{ method: "DELETE", url: `${url}/${id}` }}
            />
          ))}
        </CardList>
      )}
      <Card>
        <LearnersForm
          across
          url={url}
          method="POST"
          learners={learners.map(({ id, name, knownAs, sectionIds }) => ({
            id,
            name,
            knownAs,
            note: sections
              .flatMap((one) => (sectionIds.includes(one.id) ? one.name : []))
              .join(", "),
          }))}
          words={{ submit: "Place", done: "Saved for" }}
        >
          <div className="grid gap-4 sm:grid-cols-2">
            <Select label="What to do" name="how">
              <option value="move">Move them to</option>
              <option value="add">Also put them in</option>
              <option value="remove">Take them out of</option>
            </Select>
            <TextField
              required
              label="The section"
              name="sections[]"
              list="section-names"
              autoComplete="off"
              maxLength={120}
              hint="Choose one, or type a new name."
            />
          </div>
          <datalist id="section-names">
            {sections.map(({ id, name }) => (
              <option key={id} value={name} />
            ))}
          </datalist>
        </LearnersForm>
      </Card>
    </>
  );
}

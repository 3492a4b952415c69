import { useState, type ReactNode } from "react";
import { readFields } from "../ui/api-form";
import { LearnerPicker, type Pickable } from "./assignments/learner-picker";
import { counted } from "./counted";
import type { Previewed } from "./use-previewed";

interface PickerFormProps {
  learners: Pickable[];
  /** A learner who is chosen from the start. */
  first?: string;
  change: Previewed<unknown>;
  /** Is given the fields, and those chosen. */
  onSubmit: (body: { userIds: string[] }) => void;
  buttons: (chosen: string[]) => ReactNode;
  children?: ReactNode;
}

function Form({
  learners,
  first,
  change,
  onSubmit,
  buttons,
  children,
}: PickerFormProps): ReactNode {
  const [chosen, setChosen] = useState(
    new Set(learners.flatMap(({ id }) => (id === first ? id : []))),
  );
  return (
    <form
      method="post"
      className="space-y-4"
      onChange={change.cancel}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ ...readFields(event.currentTarget), userIds: [...chosen] });
      }}
    >
      <LearnerPicker
        learners={learners}
        chosen={chosen}
        onChange={(next) => {
          setChosen(next);
          change.cancel();
        }}
      />
      {children}
      {!change.preview && <div className="flex flex-wrap gap-2">{buttons([...chosen])}</div>}
    </form>
  );
}

/** Fields for some chosen learners. It is emptied after each change, so that none is made twice by mistake. */
export function PickerForm({ first, ...props }: PickerFormProps): ReactNode {
  const { made } = props.change;
  return <Form key={made} first={made === 0 ? first : undefined} {...props} />;
}

/** One or two learners by name, and more by their number. */
export function whom(learners: { name: string }[]): string {
  return learners.length <= 2
    ? learners.map(({ name }) => name).join(" and ")
    : counted(learners.length, "learner");
}

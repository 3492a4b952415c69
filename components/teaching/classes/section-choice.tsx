import type { ReactNode } from "react";
import { Check } from "../../ui/field";

interface SectionChoiceProps {
  /** The names of the class's sections. */
  sections: string[];
  chosen?: string[] | null;
  hint: string;
}

export function SectionChoice({ sections, chosen, hint }: SectionChoiceProps): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-2 wrap-anywhere">
      <legend className="text-sm font-medium">Only these sections</legend>
      {sections.map((name) => (
        <Check
          key={name}
          label={name}
          name="sections[]"
          value={name}
          defaultChecked={chosen?.includes(name)}
        />
      ))}
      <p className="text-sm text-muted">{hint}</p>
    </fieldset>
  );
}

import type { ReactNode } from "react";
import type { BankEntry } from "@/server/bank/course";
import type { BankLabels } from "../teaching/sets/bank-labels";
import { ExerciseRow } from "../teaching/sets/exercise-row";
import { ButtonLink } from "../ui/button";
import { CardList } from "../ui/card";
import { Disclosure } from "../ui/disclosure";

interface CourseCopiesProps {
  entries: BankEntry[];
  labels: BankLabels;
  /** Otherwise each topic is folded away. */
  flat: boolean;
}

/** Built-in exercises, each with the way to a copy of one's own. */
export function CourseCopies({ entries, labels, flat }: CourseCopiesProps): ReactNode {
  const list = (some: BankEntry[]) => (
    <CardList>
      {some.map(({ id, versionId, title, topic, kind, level }) => (
        <ExerciseRow
          key={id}
          item={{ exerciseId: id, versionId, title, topic, kind, level }}
          labels={{ ...labels, topics: flat ? labels.topics : {} }}
        >
          <ButtonLink small href={`/teach/exercises/new?copy=${id}`}>
            Copy and edit<span className="sr-only"> {title}</span>
          </ButtonLink>
        </ExerciseRow>
      ))}
    </CardList>
  );
  if (flat) return list(entries);
  return (
    <div className="grid gap-x-6 sm:grid-cols-2 lg:grid-cols-3">
      {Object.entries(labels.topics).map(([id, title]) => (
        <Disclosure
          key={id}
          summary={title.replaceAll("`", "")}
          className="open:col-span-full open:pb-3"
        >
          {list(entries.filter(({ topic }) => topic === id))}
        </Disclosure>
      ))}
    </div>
  );
}

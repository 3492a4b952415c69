import type { ReactNode } from "react";
import type { Person } from "@/server/dashboards/learners";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { classPaths } from "./paths";

/** The first few of a list, and the rest on request. */
export function Abridged<T>({
  items,
  first,
  render,
}: {
  items: T[];
  first: number;
  render: (items: T[]) => ReactNode;
}): ReactNode {
  if (items.length <= first + 1) return render(items);
  return (
    <>
      {render(items.slice(0, first))}
      <Disclosure summary={`${items.length - first} more`}>{render(items.slice(first))}</Disclosure>
    </>
  );
}

export function People({
  classId,
  people,
}: {
  classId: string;
  people: (Person & { invited?: boolean })[];
}): ReactNode {
  const { learner } = classPaths(classId);
  const chips = (some: typeof people) => (
    <ul className="flex flex-wrap gap-1.5 text-sm *:max-w-full *:truncate *:rounded-full *:border *:bg-surface *:px-3 *:py-1">
      {some.map(({ id, name, invited }) => (
        <li key={id}>
          <Link href={learner(id)} className="hover:underline">
            {name}
          </Link>
          {invited && <span className="text-muted"> (invited)</span>}
        </li>
      ))}
    </ul>
  );
  return <Abridged items={people} first={20} render={chips} />;
}

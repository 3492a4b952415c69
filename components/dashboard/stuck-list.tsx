import type { ReactNode } from "react";
import type { StuckLearner } from "@/server/dashboards/overview";
import { OutcomeMark } from "../progress/outcome";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";
import { classPaths } from "./paths";
import { Abridged } from "./people";

export function StuckList({
  classId,
  stuck,
}: {
  classId: string;
  stuck: StuckLearner[];
}): ReactNode {
  const list = (some: StuckLearner[]) => (
    <CardList>
      {some.map(({ id, name, recent, belief }) => (
        <li key={id} className="space-y-0.5">
          <div className="flex items-center justify-between gap-3">
            <Link
              href={classPaths(classId).learner(id)}
              className="min-w-0 font-medium hover:underline"
            >
              {name}
            </Link>
            <span role="group" aria-label="Latest answers" className="flex gap-1">
              {recent.map((right, place) => (
                <OutcomeMark key={place} outcome={right ? "right" : "wrong"} />
              ))}
            </span>
          </div>
          <p className="text-sm text-muted">
            {belief ? (
              <Sentence text={`“${belief.title}”`} />
            ) : (
              "No single belief explains the answers"
            )}
            {belief && belief.times > 1 && ` (${belief.times} times in a row)`}
          </p>
        </li>
      ))}
    </CardList>
  );
  return <Abridged items={stuck} first={5} render={list} />;
}

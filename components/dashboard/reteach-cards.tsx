import type { ReactNode } from "react";
import type { Reteach } from "@/server/dashboards/overview";
import { AskLive } from "../live/ask-live";
import { TeachersOnly } from "../teaching/teachers-only";
import { plain } from "../progress/wording";
import { ButtonLink } from "../ui/button";
import { Card } from "../ui/card";
import { Code } from "../ui/code";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";
import { classPaths } from "./paths";
import { TallyBar, TallyKey } from "./series";

interface ReteachCardsProps {
  classId: string;
  reteach: Reteach[];
  learners: number;
}

export function ReteachCards({ classId, reteach, learners }: ReteachCardsProps): ReactNode {
  const paths = classPaths(classId);
  return (
    <div className="grid gap-4 lg:grid-cols-3">
      {reteach.map(({ id, title, tally, example }) => (
        <Card key={id} className="row-span-4 grid grid-cols-1 grid-rows-subgrid gap-3">
          <h3 className="font-semibold">
            <Link href={paths.misconception(id)} className="hover:underline">
              <Sentence text={`“${title}”`} />
            </Link>
          </h3>
          <div className="space-y-2">
            <p className="text-sm text-muted">
              <span className="text-3xl font-semibold tracking-tight text-ink tabular-nums">
                {tally.held || tally.suspected}
              </span>{" "}
              of {learners - tally.untested}{" "}
              {tally.held === 0 ? "may hold" : tally.held === 1 ? "holds" : "hold"} it
              {tally.untested > 0 && `; ${tally.untested} more not tested yet`}
            </p>
            <TallyBar tally={tally} of={learners - tally.untested} />
            <TallyKey tally={tally} />
          </div>
          <Code
            code={example}
            label={`Example: ${plain(title)}`}
            className="bg-page! text-[0.8125rem]! leading-6! *:w-auto! [&_.code-line]:pl-7 [&_.code-line]:-indent-4 [&_.code-line]:whitespace-pre-wrap [&_.code-line]:before:hidden"
          />
          <div className="flex flex-wrap gap-2 *:grow">
            <ButtonLink small href={paths.project(id)}>
              Project this example
            </ButtonLink>
            <TeachersOnly>
              <AskLive small from={{ misconception: id, class: classId }} />
            </TeachersOnly>
          </div>
        </Card>
      ))}
    </div>
  );
}

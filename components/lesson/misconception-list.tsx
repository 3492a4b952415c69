import type { ReactNode } from "react";
import type { MisconceptionGroup } from "@/server/lessons/misconceptions";
import { StandingBadge } from "../progress/standing";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";

export function MisconceptionList({ groups }: { groups: MisconceptionGroup[] }): ReactNode {
  return (
    <div className="space-y-5">
      {groups.map(({ topic, misconceptions }) => (
        <section key={topic.id} className="grid gap-x-6 gap-y-2 sm:grid-cols-[11rem_1fr]">
          <h2 className="text-sm font-medium text-muted sm:pt-3.5">{topic.title}</h2>
          <CardList className="min-w-0">
            {misconceptions.map(({ id, title, standing }) => (
              <li key={id} className="relative flex items-center justify-between gap-3">
                <Link
                  href={`/misconceptions/${id}`}
                  className="min-w-0 font-medium after:absolute after:inset-0 hover:underline"
                >
                  “<Sentence text={title} />”
                </Link>
                {standing !== "untested" && <StandingBadge standing={standing} />}
              </li>
            ))}
          </CardList>
        </section>
      ))}
    </div>
  );
}

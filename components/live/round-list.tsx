import type { ReactNode } from "react";
import type { ListedRound } from "@/server/live/summary";
import { Abridged } from "../dashboard/people";
import { Badge } from "../ui/badge";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";
import { LocalTime } from "../ui/local-time";
import { Section } from "../ui/page";
import { Sentence } from "../ui/prose";

export function RoundList({ rounds }: { rounds: ListedRound[] }): ReactNode {
  if (rounds.length === 0) return null;
  const list = (some: ListedRound[]) => (
    <CardList>
      {some.map(({ id, title, createdAt, isRunning, joined }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <Link href={`/teach/live/${id}`} className="font-medium wrap-anywhere hover:underline">
            <Sentence text={title} />
          </Link>
          {isRunning && <Badge tone="accent">Running</Badge>}
          <span className="text-sm text-muted max-sm:w-full sm:ml-auto">
            {joined} joined · <LocalTime at={createdAt} dateOnly />
          </span>
        </li>
      ))}
    </CardList>
  );
  return (
    <Section title="Live rounds">
      <Abridged items={rounds} first={3} render={list} />
    </Section>
  );
}

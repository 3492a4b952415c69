import type { ReactNode } from "react";
import type { ScoreState, Tally } from "@/server/lti/scores/report";
import { Badge } from "../ui/badge";

const TONES = {
  failed: "wrong",
  waiting: "accent",
  sent: "good",
  withheld: "plain",
  excused: "plain",
  "not in the course": "caution",
  "no score": "plain",
} as const satisfies Record<ScoreState, string>;

export function StateBadge({ state, count }: { state: ScoreState; count?: number }): ReactNode {
  return (
    <Badge tone={TONES[state]}>
      {count?.toLocaleString("en")} {state}
    </Badge>
  );
}

export function TallyBadges({ tally }: { tally: Tally }): ReactNode {
  const states = (Object.keys(TONES) as ScoreState[]).filter(
    (state) => tally[state] && state !== "no score",
  );
  if (states.length === 0) return <Badge>no scores yet</Badge>;
  return states.map((state) => <StateBadge key={state} state={state} count={tally[state]} />);
}

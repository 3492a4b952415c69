import clsx from "clsx";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import type { Group, Results } from "@/server/live/types";
import { counted } from "../teaching/counted";
import { Sentence } from "../ui/prose";

const MOST_MOVES = 4;

const letterOf = (place: number): string =>
  place < 26 ? String.fromCharCode(65 + place) : `${place + 1}`;

function Bar({
  votes,
  total,
  label,
  right,
}: {
  votes: number;
  total: number;
  label: string | null;
  right: boolean | null;
}): ReactNode {
  const percent = Math.round((100 * votes) / Math.max(total, 1));
  return (
    <div className="flex items-center gap-2 text-[0.8em] tabular-nums">
      {label && <span className="w-[3.6em] shrink-0 text-muted">{label}</span>}
      <div aria-hidden className="h-[0.7em] flex-1 rounded-full bg-sunken">
        <div
          className={clsx(
            "h-full rounded-full",
            right ? "bg-good" : right === null ? "bg-accent" : "bg-wrong",
            label === "Before" && "opacity-45",
          )}
          style={{ width: `${percent}%` }}
        />
      </div>
      <span className="min-w-[5.2em] text-right whitespace-nowrap">
        {percent}% <span className="text-muted">({votes})</span>
      </span>
    </div>
  );
}

/** What a long wrong answer has in common with Python's is faint, so that the difference shows. */
function Lines({ text, python }: { text: string; python?: string | null }): ReactNode {
  const pythons = python?.split("\n") ?? [];
  return text
    .trimEnd()
    .split("\n")
    .map((line, index) => (
      <span
        key={index}
        className={clsx(
          "block min-h-lh pl-[2ch] -indent-[2ch]",
          line === pythons[index] && "text-muted",
        )}
      >
        {line}
      </span>
    ));
}

interface GroupsProps<G extends Group> {
  results: Results<G>;
  /** Groups past this many are counted, and not listed. */
  most: number;
  /** For a screen that nobody can scroll. The groups keep their letters. */
  rightFirst?: boolean;
  twoColumns?: boolean;
  action?: (group: G) => ReactNode;
}

/** The answers by meaning, with the belief behind each, and how the votes moved. Sized by its parent's text. */
export function Groups<G extends Group>({
  results: { groups, moves },
  most,
  rightFirst,
  twoColumns,
  action,
}: GroupsProps<G>): ReactNode {
  const totals = ([0, 1] as const).map((stage) =>
    groups.reduce((sum, { votes }) => sum + votes[stage], 0),
  );
  const stages = ([0, 1] as const).filter((stage) => totals[stage]);
  const listed = groups.filter(({ right, text }, place) => place < most || right || text === null);
  if (rightFirst) listed.sort((a, b) => Number(b.right) - Number(a.right));
  const python = groups.find(({ right }) => right)?.text;
  const isListed = (place: number) => listed.some((group) => group === groups[place]);
  const shownMoves = moves
    .filter(({ from, to }) => isListed(from) && isListed(to))
    .slice(0, MOST_MOVES);
  if (groups.length === 0) return <p className="text-muted">No votes.</p>;
  return (
    <div className="min-w-0 space-y-[0.6em]">
      <ol
        aria-label="Answers"
        className={clsx("grid grid-cols-1 gap-[0.5em]", twoColumns && "md:grid-cols-2")}
      >
        {listed.map((group) => {
          const [place, { text, right, beliefs, votes }] = [groups.indexOf(group), group];
          return (
            <li
              key={place}
              className={clsx(
                "space-y-[0.2em] rounded-xl border bg-surface px-[0.7em] py-[0.45em]",
                right && "border-good",
              )}
            >
              <div className="flex items-baseline gap-[0.6em]">
                <span className="font-semibold text-muted">{letterOf(place)}</span>
                <span
                  className={clsx(
                    "min-w-0 flex-1 wrap-anywhere whitespace-pre-wrap",
                    text && "font-mono",
                  )}
                >
                  {right && (
                    // It floats, so that only the first line of a long answer makes room for it.
                    <span className="float-right flex h-lh items-center gap-1 pl-2 font-sans font-semibold text-good">
                      <Check aria-hidden className="size-[1em]" />{" "}
                      <span className="text-[0.8em]">Python</span>
                    </span>
                  )}
                  {text ? (
                    <Lines text={text} python={right ? undefined : python} />
                  ) : text === null ? (
                    "Other answers"
                  ) : (
                    "Nothing"
                  )}
                </span>
                {action?.(group)}
              </div>
              {beliefs?.map((belief, index) => (
                <p key={belief} className="text-[0.8em]">
                  <span className="text-muted">{index === 0 ? "False belief: " : "or: "}</span>
                  <Sentence text={belief} />
                </p>
              ))}
              {stages.map((stage) => (
                <Bar
                  key={stage}
                  right={right}
                  votes={votes[stage]}
                  total={totals[stage] ?? 0}
                  label={stages.length > 1 ? (stage === 0 ? "Before" : "After") : null}
                />
              ))}
            </li>
          );
        })}
      </ol>
      {listed.length < groups.length && (
        <p className="text-[0.8em] text-muted">
          {counted(groups.length - listed.length, "rarer answer")} not shown.
        </p>
      )}
      {shownMoves.length > 0 && (
        <p className="text-[0.8em]">
          <span className="text-muted">Changed their minds: </span>
          {shownMoves
            .map(({ from, to, count }) => `${count} from ${letterOf(from)} to ${letterOf(to)}`)
            .join(", ")}
          .
        </p>
      )}
    </div>
  );
}

import type { ReactNode } from "react";
import type { ImportChoices } from "@/server/rosters/choices";
import type { RosterPreview } from "@/server/rosters/import";
import type { Suggestion } from "@/server/rosters/plan";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { CardList } from "../../ui/card";
import { Check } from "../../ui/field";
import { counted } from "../counted";
import { ListRow } from "../list-row";

type Answers = Pick<ImportChoices, "same" | "different">;

interface Props extends Pick<RosterPreview, "people"> {
  answers: Answers;
  onChange: (answers: Answers) => void;
}

function describe({ kind, member, sameName }: Suggestion): string {
  if (!member)
    return `An account outside this class has this login, under ${sameName ? "the same" : "another"} name.`;
  const who = `${member.name}${member.login && ` (${member.login})`}`;
  return kind === "lookalike"
    ? `Looks like ${who}, who is in this class.`
    : `May be ${who}, who joined this class.`;
}

export function RosterSuggestions({ people, answers, onChange }: Props): ReactNode {
  const { same = [], different = [] } = answers;
  const rows = people.flatMap(({ suggestion, ...person }, index) =>
    suggestion ? { person, suggestion, place: String(index + 1) } : [],
  );
  if (rows.length === 0) return null;
  const answerTo = ({ suggestion: { kind }, place }: (typeof rows)[number]) => {
    if (same.includes(place)) return "same";
    return different.includes(place) || kind === "lookalike" ? "different" : null;
  };
  const agreeing = rows.filter((row) => !answerTo(row) && row.suggestion.sameName);

  function answer(places: string[], as: "same" | "different"): void {
    const others = (list: string[]) => list.filter((place) => !places.includes(place));
    const next = { same: others(same), different: others(different) };
    onChange({ ...next, [as]: [...next[as], ...places] });
  }

  return (
    <section className="space-y-3">
      <div className="flex flex-wrap items-end justify-between gap-2">
        <div className="min-w-0 flex-1 basis-72">
          <h3 className="font-semibold">Is it the same person?</h3>
          <p className="text-sm text-muted">
            Anyone can type any name or address into an account. Whoever you confirm gets that
            place, and their grades go out under its ids.
          </p>
        </div>
        {agreeing.length > 1 && (
          <Button
            small
            onClick={() =>
              answer(
                agreeing.map(({ place }) => place),
                "same",
              )
            }
          >
            Confirm the {counted(agreeing.length, "match", "matches")} whose names agree
          </Button>
        )}
      </div>
      <CardList aria-label="To confirm">
        {rows.map((row) => {
          const { person, suggestion, place } = row;
          const label = [person.name, person.email ?? person.username].filter(Boolean).join(" · ");
          const differs = suggestion.kind === "unverified" && person.name && !suggestion.sameName;
          return (
            <ListRow
              key={place}
              title={label}
              badge={differs && <Badge tone="caution">Another name</Badge>}
              detail={describe(suggestion)}
            >
              <div
                role="radiogroup"
                aria-label={label}
                className="flex flex-wrap gap-x-4 gap-y-2 text-sm"
              >
                {(["same", "different"] as const).map((as) => (
                  <Check
                    key={as}
                    type="radio"
                    name={`person-${place}`}
                    label={as === "same" ? "Same person" : "Someone else"}
                    checked={answerTo(row) === as}
                    onChange={() => answer([place], as)}
                  />
                ))}
              </div>
            </ListRow>
          );
        })}
      </CardList>
    </section>
  );
}

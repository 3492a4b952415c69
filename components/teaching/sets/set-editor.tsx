"use client";

import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactNode } from "react";
import type { ProblemSet, SetItem } from "@/server/sets/sets";
import { Button } from "../../ui/button";
import { CardList, EmptyState } from "../../ui/card";
import { TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/page";
import type { BankLabels } from "./bank-labels";
import { BankSearch } from "./bank-search";
import { ExerciseRow } from "./exercise-row";
import { setSize } from "./set-size";
import { useSavedSet } from "./use-saved-set";

export function SetEditor({ set, labels }: { set: ProblemSet; labels: BankLabels }): ReactNode {
  const { title, items, change, saving, problem } = useSavedSet(set);
  const chosen = items.map((item) => item.exerciseId);

  function toggle(item: SetItem): void {
    const others = items.filter(({ exerciseId }) => exerciseId !== item.exerciseId);
    change({ items: others.length < items.length ? others : [...items, item] });
  }

  function move(item: SetItem, to: number): void {
    if (items[to])
      change({ items: items.filter((other) => other !== item).toSpliced(to, 0, item) });
  }

  return (
    <div className="grid items-start gap-8 lg:grid-cols-[6fr_5fr]">
      <Section
        title="In this set"
        lead={
          <span role="status">
            {setSize(items)} · {saving ? "Saving…" : problem ? "Not saved" : "Saved"}
          </span>
        }
      >
        <TextField
          hideLabel
          label="Title"
          placeholder="Title"
          value={title}
          maxLength={120}
          onChange={({ target }) => change({ title: target.value })}
        />
        {problem && (
          <Notice tone="wrong">
            <p>{problem}</p>
            <Button small onClick={() => change({})}>
              Save again
            </Button>
          </Notice>
        )}
        {items.length === 0 && (
          <EmptyState title="No exercises yet">
            Add some from the bank. A title unfolds its program.
          </EmptyState>
        )}
        <CardList aria-label="Exercises in this set" hidden={items.length === 0}>
          {items.map((item, index) => (
            <ExerciseRow key={item.exerciseId} item={item} labels={labels} number={index + 1}>
              <div className="flex items-center">
                <label className="mr-1 flex items-center gap-1.5 text-sm text-muted">
                  <input
                    type="number"
                    min={0}
                    max={1000}
                    step="any"
                    className="min-h-9 w-14 rounded-lg border border-line-strong bg-surface px-2 text-base text-ink"
                    defaultValue={item.points}
                    onChange={({ target }) =>
                      change({
                        items: items.with(index, { ...item, points: Number(target.value) }),
                      })
                    }
                  />
                  pts<span className="sr-only"> for {item.title}</span>
                </label>
                <Button
                  small
                  tone="quiet"
                  className="px-2!"
                  aria-label={`Move up ${item.title}`}
                  onClick={() => move(item, index - 1)}
                >
                  <ArrowUp aria-hidden />
                </Button>
                <Button
                  small
                  tone="quiet"
                  className="px-2!"
                  aria-label={`Move down ${item.title}`}
                  onClick={() => move(item, index + 1)}
                >
                  <ArrowDown aria-hidden />
                </Button>
                <Button
                  small
                  tone="quiet"
                  className="-mr-2 px-2!"
                  aria-label={`Remove ${item.title}`}
                  onClick={() => toggle(item)}
                >
                  <X aria-hidden />
                </Button>
              </div>
            </ExerciseRow>
          ))}
        </CardList>
      </Section>
      <Section title="The bank" lead="The course, and exercises that you have written.">
        <BankSearch labels={labels} chosen={chosen} onToggle={toggle} />
      </Section>
    </div>
  );
}

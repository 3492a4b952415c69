import { Check, Plus } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { BankEntry } from "@/server/bank/course";
import type { SetItem } from "@/server/sets/sets";
import { Button } from "../../ui/button";
import { CardList, EmptyState } from "../../ui/card";
import { Select, TextField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { request } from "../../ui/request";
import { Waiting } from "../../ui/waiting";
import { counted } from "../counted";
import { KIND_NAMES } from "../../exercise/kinds/labels";
import type { BankLabels } from "./bank-labels";
import { ExerciseRow } from "./exercise-row";

const PAGE = 12;
const TYPING_PAUSE_MS = 150;

function useBank(query: Record<string, string>): BankEntry[] | Error | null {
  const [found, setFound] = useState<BankEntry[] | Error | null>(null);
  const url = `/api/bank?${new URLSearchParams(query)}`;
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const reply = await request<{ exercises: BankEntry[] }>("GET", url).catch(
        (error: Error) => error,
      );
      if (wanted) setFound(reply instanceof Error ? reply : reply.exercises);
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [url]);
  return found;
}

export function BankSearch({
  labels,
  chosen,
  onToggle,
}: {
  labels: BankLabels;
  chosen: string[];
  onToggle: (item: SetItem) => void;
}): ReactNode {
  const [query, setQuery] = useState({ text: "", topic: "", kind: "", misconception: "" });
  const [shown, setShown] = useState(PAGE);
  const found = useBank(query);
  const filter = (field: keyof typeof query, label: string, options: Record<string, string>) => (
    <Select
      hideLabel
      label={label}
      value={query[field]}
      onChange={({ target }) => setQuery({ ...query, [field]: target.value })}
    >
      <option value="">Any {label.toLowerCase()}</option>
      {Object.entries(options).map(([id, text]) => (
        <option key={id} value={id}>
          {text.replaceAll("`", "")}
        </option>
      ))}
    </Select>
  );
  return (
    <>
      <div role="search" className="grid gap-2 sm:grid-cols-2">
        <TextField
          hideLabel
          type="search"
          label="Words or code"
          placeholder="Words or code"
          value={query.text}
          onChange={({ target }) => setQuery({ ...query, text: target.value })}
        />
        {filter("topic", "Topic", labels.topics)}
        {filter("kind", "Kind", KIND_NAMES)}
        {filter("misconception", "Misconception", labels.misconceptions)}
      </div>
      {found === null && <Waiting />}
      {found instanceof Error && <Notice tone="wrong">{found.message}</Notice>}
      {Array.isArray(found) && (
        <>
          <p role="status" className="text-sm text-muted">
            {counted(found.length, "exercise")}
          </p>
          {found.length === 0 && (
            <EmptyState title="Nothing matches">Try fewer words, or clear a filter.</EmptyState>
          )}
          <CardList aria-label="Search results" hidden={found.length === 0}>
            {found.slice(0, shown).map(({ id, versionId, title, topic, kind, level }) => {
              const item = { exerciseId: id, versionId, title, topic, kind, level, points: 1 };
              const added = chosen.includes(id);
              return (
                <ExerciseRow key={id} item={item} labels={labels}>
                  <Button small tone={added ? "quiet" : "plain"} onClick={() => onToggle(item)}>
                    {added ? <Check aria-hidden /> : <Plus aria-hidden />}
                    {added ? "Added" : "Add"}
                    <span className="sr-only"> {title}</span>
                  </Button>
                </ExerciseRow>
              );
            })}
          </CardList>
          {found.length > shown && (
            <Button onClick={() => setShown(shown + 2 * PAGE)}>Show more</Button>
          )}
        </>
      )}
    </>
  );
}

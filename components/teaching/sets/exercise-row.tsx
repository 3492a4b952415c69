"use client";

import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ExercisePreview } from "@/server/sets/preview";
import type { SetItem } from "@/server/sets/sets";
import { Code } from "../../ui/code";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Sentence } from "../../ui/prose";
import { useRequest } from "../../ui/use-request";
import { Waiting } from "../../ui/waiting";
import { KIND_NAMES } from "../../exercise/kinds/labels";
import type { BankLabels } from "./bank-labels";

interface Props {
  item: Omit<SetItem, "points">;
  labels: BankLabels;
  number?: number;
  children?: ReactNode;
}

/** An item of a `CardList` whose title unfolds the program. Its children are its controls. */
export function ExerciseRow({ item, labels, number, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const [preview, setPreview] = useState<ExercisePreview | null>(null);
  const { send, pending, error } = useRequest();
  const facts = [
    labels.topics[item.topic ?? ""],
    KIND_NAMES[item.kind],
    `Level\u00a0${item.level}`,
  ];

  async function toggle(): Promise<void> {
    setOpen(!open);
    if (!open && !preview) setPreview(await send("GET", `/api/bank/${item.exerciseId}`));
  }

  return (
    <li className="space-y-3">
      <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1">
        <button
          type="button"
          aria-expanded={open}
          onClick={toggle}
          className="group flex min-w-0 flex-1 basis-40 items-start gap-1 rounded text-left"
        >
          <ChevronRight
            aria-hidden
            className="mt-1 -ml-1 size-4 shrink-0 text-muted transition-transform group-aria-expanded:rotate-90"
          />
          <span className="min-w-0 wrap-anywhere">
            <span className="block font-medium">
              {number && `${number}. `}
              <Sentence text={item.title} />
            </span>
            <span className="block text-sm text-muted">{facts.filter(Boolean).join(" · ")}</span>
          </span>
        </button>
        {children}
      </div>
      {open && pending && <Waiting />}
      {open && error && <Notice tone="wrong">{error.message}</Notice>}
      {open && preview && (
        <div className="space-y-2 text-sm">
          <Code code={preview.code} label={`Program of ${item.title}`} />
          {preview.detects.length > 0 && (
            <p className="text-muted">
              Can reveal:{" "}
              <Sentence text={preview.detects.map((id) => labels.misconceptions[id]).join(" · ")} />
            </p>
          )}
          <p className="flex flex-wrap gap-x-5 gap-y-1">
            <Link href={`/practice/${item.exerciseId}`} target="_blank">
              Try it in a new tab
            </Link>
            <Link href={`/teach/exercises/new?copy=${item.exerciseId}`} target="_blank">
              Edit a copy
            </Link>
          </p>
        </div>
      )}
    </li>
  );
}

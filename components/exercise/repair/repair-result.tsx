"use client";

import { useState, type ReactNode } from "react";
import { EditProgram } from "@/components/playground/edit-program";
import { Disclosure } from "@/components/ui/disclosure";
import { Section } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import type { Outcome } from "@/server/attempts/types";
import { OutcomeCard } from "../outcome-card";
import { CheckList } from "./check-list";
import { FixView } from "./fix";
import { OwnRun } from "./own-run";

interface RepairResultProps {
  outcome: Outcome;
  /** The program that was checked. */
  code: string;
  announce?: boolean;
}

function Checks({ checks, advice }: Outcome): ReactNode {
  if (checks || !advice) return <CheckList checks={checks} />;
  return (
    <ul aria-label="Checks that fail" className="list-disc pl-5">
      {advice.split("\n").map((check, index) => (
        <li key={index}>
          <Sentence text={check} />
        </li>
      ))}
    </ul>
  );
}

function FoldedRun({ code }: { code: string }): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <Disclosure summary="Step through this program" onToggle={() => setOpened(true)}>
      {opened && <OwnRun source={code} />}
    </Disclosure>
  );
}

export function RepairResult({ outcome, code, announce }: RepairResultProps): ReactNode {
  const { verdict, checks, feedback } = outcome;
  const replay = checks?.find(({ right }) => !right)?.failedCheck?.replay ?? null;
  const title = verdict === "correct" ? "Right: every check passes" : "Not repaired yet";
  return (
    <div className="space-y-6">
      <OutcomeCard outcome={outcome} title={title} announce={announce}>
        <Checks {...outcome} />
      </OutcomeCard>
      {replay === null ? (
        <FoldedRun code={code} />
      ) : (
        <Section title={replay ? "What the first failed check saw" : "Where the program stops"}>
          <OwnRun atEnd source={replay ? `${code.trimEnd()}\n\n# The check\n${replay}` : code} />
        </Section>
      )}
      {feedback && <FixView feedback={feedback} />}
      {feedback && (
        <EditProgram
          label="Open it in the playground"
          tone="quiet"
          className="-ml-3"
          code={{ lines: code.split("\n").map((line) => [[line]]) }}
        />
      )}
    </div>
  );
}

import type { ReactNode } from "react";
import { Stepper } from "@/components/diagram/stepper";
import { Beliefs } from "@/components/exercise/beliefs";
import { DiagnosisView, useWalkedFeedback } from "@/components/exercise/diagnosis";
import { Difference } from "@/components/exercise/difference";
import { VerdictCard } from "@/components/exercise/verdict";
import { RunOutput } from "@/components/lesson/run-output";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import type { PredictedRun } from "@/server/playground/predict";
import { Mended } from "./notices";

interface ResultProps {
  result: PredictedRun;
  initialStep: number;
  onStep: (step: number) => void;
}

export function Result({ result, initialStep, onStep }: ResultProps): ReactNode {
  const { changes, notice, code, trace, run } = result;
  const [judged, onWalked] = useWalkedFeedback(result.judged);
  const stepper = <Stepper {...{ code, trace, initialStep, onStep }} autoFocus={!judged} />;
  return (
    <>
      <Mended changes={changes} />
      {notice && (
        <Notice tone="caution">
          <p>
            <Sentence text={notice} />
          </p>
        </Notice>
      )}
      {judged ? (
        <div className="space-y-8">
          {judged.verdict === "correct" ? (
            <VerdictCard look="correct" title="Right: that is what Python does" announce />
          ) : (
            <>
              <VerdictCard look="wrong" title="Python does something else" announce>
                <Difference {...judged} />
              </VerdictCard>
              <DiagnosisView {...judged} {...{ trace, onWalked }} script={code} />
              <Beliefs explanations={judged.explanations} />
            </>
          )}
          <Section title="Step through it">{stepper}</Section>
        </div>
      ) : (
        <>
          <RunOutput label="Python prints" run={run} />
          {stepper}
        </>
      )}
    </>
  );
}

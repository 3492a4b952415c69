import type { ReactNode } from "react";
import { Beliefs } from "@/components/exercise/beliefs";
import { DiagnosisView, useWalkedFeedback } from "@/components/exercise/diagnosis";
import { Difference } from "@/components/exercise/difference";
import { VerdictCard } from "@/components/exercise/verdict";
import type { RunReply } from "./use-runs";

/** What is said about a prediction. */
export function Feedback({ result }: { result: RunReply }): ReactNode {
  const { code, trace } = result;
  const [judged, onWalked] = useWalkedFeedback(result.judged ?? null);
  if (!judged) return null;
  return (
    <div className="space-y-6 border-b p-4">
      {judged.verdict === "correct" ? (
        <VerdictCard look="correct" announce />
      ) : (
        <>
          <VerdictCard look="wrong" announce>
            <Difference {...judged} />
          </VerdictCard>
          <DiagnosisView {...judged} trace={trace} onWalked={onWalked} script={code} />
          <Beliefs explanations={judged.explanations} />
        </>
      )}
    </div>
  );
}

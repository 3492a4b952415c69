import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { useRequest } from "@/components/ui/use-request";
import { Explained } from "@/components/words/explained";
import type { Feedback, Fix } from "@/server/attempts/types";
import { Why } from "../why";

/** The explanation and the author's repair. After a failure they wait until the learner asks. */
export function FixView({ feedback }: { feedback: Feedback }): ReactNode {
  const { send, pending, error } = useRequest();
  const [asked, setAsked] = useState<Fix | null>(null);
  const { heldAt } = feedback;
  if (heldAt && !asked) {
    return (
      <div className="space-y-2">
        <Button busy={pending} onClick={async () => setAsked(await send<Fix>("GET", heldAt))}>
          Show the explanation
        </Button>
        {error && <Notice tone="wrong">{error.message}</Notice>}
      </div>
    );
  }
  const { explanationHtml, solution } = asked ?? feedback;
  return (
    <div className="space-y-2">
      <Explained>
        <Why html={explanationHtml} />
      </Explained>
      {solution && (
        <Disclosure summary="The author's repair">
          <Code code={solution} label="The author's repair" />
        </Disclosure>
      )}
    </div>
  );
}

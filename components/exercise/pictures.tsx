import dynamic from "next/dynamic";
import { useEffect, useState, type ReactNode } from "react";
import type { Divergence } from "@/engine/diagnosis/types";
import type { HighlightedCode } from "@/exercises/highlight";
import { Notice } from "../ui/notice";
import { request } from "../ui/request";
import { Waiting } from "../ui/waiting";

const loading = (): ReactNode => <Waiting>Drawing…</Waiting>;

// The diagram's code is fetched only once there is an answer to draw.
export const LazyStepper = dynamic(async () => (await import("../diagram/stepper")).Stepper, {
  loading,
});
const Comparison = dynamic(async () => (await import("../diagram/comparison")).Comparison, {
  loading,
});

function FetchedComparison({ code, url }: { code: HighlightedCode; url: string }): ReactNode {
  const [reply, setReply] = useState<{ divergence: Divergence | null } | "failed">();
  useEffect(() => {
    request<{ divergence: Divergence | null }>("GET", url).then(setReply, () => setReply("failed"));
  }, [url]);
  if (!reply) return loading();
  if (reply === "failed") {
    return (
      <Notice tone="caution">
        The two pictures could not be loaded. Open this attempt from your progress to see them.
      </Notice>
    );
  }
  return reply.divergence && <Comparison code={code} divergence={reply.divergence} />;
}

/** `divergence` is the thing itself or its address. */
export function TwoPictures({
  code,
  divergence,
}: {
  code: HighlightedCode;
  divergence: Divergence | string;
}): ReactNode {
  return typeof divergence === "string" ? (
    <FetchedComparison code={code} url={divergence} />
  ) : (
    <Comparison code={code} divergence={divergence} />
  );
}

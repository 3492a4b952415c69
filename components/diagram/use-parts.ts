import { useState } from "react";
import { request } from "@/components/ui/request";
import { type PackedTrace, unpackTrace } from "@/engine/trace/packing";
import type { Trace } from "@/engine/trace/types";

interface Parts {
  /** The same trace with parts, once it has been asked for and has come. */
  detailed: Trace | null;
  isLoading: boolean;
  /** Rejects with an error whose message is fit to show. */
  load(): Promise<void>;
}

const linesOf = ({ steps }: Trace): string => steps.map(({ line }) => line).join();

export function useParts(trace: Trace, source: string, input: string | undefined): Parts {
  const [known, setKnown] = useState<{ trace: Trace; detailed: Trace | null }>();
  const current = known?.trace === trace ? known : undefined;

  async function load(): Promise<void> {
    if (current?.detailed) return;
    setKnown({ trace, detailed: null });
    try {
      const body = { source, input, entries: trace.entries };
      const reply = await request<{ trace: PackedTrace }>("POST", "/api/playground/parts", body);
      const detailed = unpackTrace(reply.trace);
      if (linesOf(detailed) !== linesOf(trace))
        throw new Error("The program ran differently this time, so its parts cannot be shown.");
      setKnown({ trace, detailed });
    } catch (error) {
      setKnown(undefined);
      throw error;
    }
  }

  return { detailed: current?.detailed ?? null, isLoading: current?.detailed === null, load };
}

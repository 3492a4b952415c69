import { useState } from "react";
import type { Method, RequestError } from "../ui/request";
import { useRequest } from "../ui/use-request";

export interface Previewed<Reply> {
  /** What the change would do, while it waits for the teacher's word. */
  preview: Reply | null;
  /** What the last change did. */
  done: Reply | null;
  /** How many changes have been made. */
  made: number;
  propose: (method: Method, body: object) => Promise<void>;
  confirm: () => Promise<void>;
  /** Call it whenever the form changes, so that only what was previewed can be confirmed. */
  cancel: () => void;
  pending: boolean;
  error: RequestError | null;
}

/** Asks a route what a change would do. Unless that `needsALook`, the change is then made at once. */
export function usePreviewed<Reply>(
  url: string,
  needsALook: (preview: Reply) => boolean,
): Previewed<Reply> {
  const { send, show, pending, error } = useRequest();
  const [waiting, setWaiting] = useState<{ method: Method; body: object; reply: Reply } | null>(
    null,
  );
  const [done, setDone] = useState<Reply | null>(null);
  const [made, setMade] = useState(0);

  async function apply(method: Method, body: object): Promise<void> {
    const reply = await send<Reply>(method, url, body);
    if (reply === null) return;
    setWaiting(null);
    setDone(reply);
    setMade((count) => count + 1);
    show();
  }

  function cancel(): void {
    setWaiting(null);
    setDone(null);
  }

  return {
    done,
    made,
    cancel,
    pending,
    error,
    preview: waiting?.reply ?? null,
    async propose(method, body) {
      if (pending) return;
      cancel();
      const reply = await send<Reply>(method, url, { ...body, preview: true });
      if (reply === null) return;
      if (needsALook(reply)) setWaiting({ method, body, reply });
      else await apply(method, body);
    },
    async confirm() {
      if (waiting && !pending) await apply(waiting.method, waiting.body);
    },
  };
}

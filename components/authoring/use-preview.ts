import { useEffect, useState } from "react";
import type { Preview, PreviewedVariant } from "@/server/authoring/preview";
import { request } from "../ui/request";

const TYPING_PAUSE_MS = 500;

export interface LivePreview {
  /** The last reply, which may be about an earlier text. */
  preview: Preview | null;
  /** The last variant that could be shown, and the text that gave it. */
  last: { shown: PreviewedVariant; markdown: string } | null;
  error: string | null;
  pending: boolean;
  retry: () => void;
}

export function usePreview(markdown: string, variant: number, id: string | null): LivePreview {
  const [tries, setTries] = useState(0);
  const [state, setState] = useState<
    Pick<LivePreview, "preview" | "last" | "error"> & { asked: string }
  >({ preview: null, last: null, error: null, asked: "" });
  const asked = `${tries} ${variant} ${markdown}`;
  const pause = state.asked === "" || state.last?.markdown === markdown ? 0 : TYPING_PAUSE_MS;

  useEffect(() => {
    if (asked === state.asked) return;
    const abort = new AbortController();
    async function ask(): Promise<void> {
      const body = { markdown, variant, id };
      const reply = await request<Preview>("POST", "/api/exercises/preview", body, abort.signal)
        .then((preview) => ({ preview, error: null }))
        .catch((error: Error) => ({ preview: null, error: error.message }));
      if (abort.signal.aborted) return;
      const shown = reply.preview?.shown;
      setState(({ last }) => ({ ...reply, asked, last: shown ? { shown, markdown } : last }));
    }
    const timer = setTimeout(ask, pause);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [asked, state.asked, markdown, variant, id, pause]);

  return { ...state, pending: asked !== state.asked, retry: () => setTries(tries + 1) };
}

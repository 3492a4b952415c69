import { useEffect, useEffectEvent } from "react";
import type { Picked } from "@/server/lti/courses/picking";

/** What a window that we opened hands back to the page that opened it. */
interface Handed {
  picked?: Picked;
  ticket?: string;
}

export function useHandedBack(receive: (handed: Handed) => void): void {
  const onMessage = useEffectEvent(({ origin, data }: MessageEvent<{ namesake?: Handed }>) => {
    if (origin === location.origin && data?.namesake) receive(data.namesake);
  });
  useEffect(() => {
    const listen = (event: MessageEvent) => onMessage(event);
    window.addEventListener("message", listen);
    return () => window.removeEventListener("message", listen);
  }, []);
}

/** Closes this window, unless no page of ours under `path` opened it. Then it returns false. */
export function handBack(path: string, handed: Handed): boolean {
  try {
    if (!window.opener.location.pathname.startsWith(path)) return false;
  } catch {
    // There is no opener, or it is another site's.
    return false;
  }
  window.opener.postMessage({ namesake: handed }, location.origin);
  window.close();
  return true;
}

import { useEffect, useState } from "react";
import type { ParticipantView, Room } from "@/server/live/types";
import { request, type RequestError } from "../ui/request";
import { isRefusal } from "./outage";

const POLL_MS = 3000;
/** The server sends a sign of life every ten seconds. */
const SILENCE_MS = 22_000;

export interface Following extends ParticipantView {
  /** Neither the stream nor polling gets through. */
  isOffline: boolean;
  /** Why this device may follow the round no longer. */
  refusal: RequestError | null;
}

/**
 * Follows a round by server-sent events. While the stream is silent, as behind a proxy that
 * buffers, it polls. Every message holds the whole room, so no change can be missed.
 */
export function useRoom(joined: ParticipantView): Following {
  const [view, setView] = useState<Following>({ ...joined, isOffline: false, refusal: null });
  const { participantId, room } = joined;
  const hasEnded = view.room.phase === "ended" || view.refusal !== null;

  useEffect(() => {
    if (hasEnded) return;
    const query = `?participant=${participantId}`;
    let heardAt = -Infinity;
    let stream: EventSource;
    let askedAt = -1;
    // The stream may live on while a request fails, and it does not carry one's own result.
    let hasFailed = false;

    const take = (news: Partial<ParticipantView> & { room: Room }) =>
      setView((old) =>
        news.room.revision < old.room.revision ? old : { ...old, ...news, isOffline: false },
      );

    function ask(): void {
      hasFailed = false;
      const url = `/api/live/${room.id}${query}`;
      request<ParticipantView>("GET", url, undefined, AbortSignal.timeout(10_000)).then(
        take,
        (error: RequestError) => {
          const isFinal = isRefusal(error);
          hasFailed = true;
          setView((old) => ({ ...old, isOffline: !isFinal, refusal: isFinal ? error : null }));
        },
      );
    }

    function connect(): void {
      stream?.close();
      stream = new EventSource(`/api/live/${room.id}/events${query}`);
      stream.onerror = () => (heardAt = -Infinity);
      stream.onmessage = ({ data }: MessageEvent<string>) => {
        heardAt = performance.now();
        const news = JSON.parse(data) as Room | null;
        if (!news) return;
        take({ room: news });
        // The stream is the same for all, so one's own result is asked for, and not by all at once.
        if (news.phase !== "reveal" || askedAt === news.revision) return;
        askedAt = news.revision;
        setTimeout(ask, Math.random() * 2000);
      };
    }

    function catchUp(): void {
      if (document.hidden) return;
      connect();
      ask();
    }

    connect();
    const timer = setInterval(() => {
      const isCurrent = performance.now() - heardAt < SILENCE_MS && !hasFailed;
      if (isCurrent || document.hidden) return;
      if (stream.readyState === EventSource.CLOSED) connect();
      ask();
    }, POLL_MS);
    addEventListener("online", catchUp);
    document.addEventListener("visibilitychange", catchUp);
    return () => {
      clearInterval(timer);
      stream.close();
      removeEventListener("online", catchUp);
      document.removeEventListener("visibilitychange", catchUp);
    };
  }, [participantId, room.id, hasEnded]);

  return view;
}

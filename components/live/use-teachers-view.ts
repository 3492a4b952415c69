import { useEffect, useEffectEvent, useState } from "react";
import type { z } from "zod";
import type { roundChange } from "@/server/live/inputs";
import type { Room } from "@/server/live/types";
import { request, type RequestError } from "../ui/request";
import { isRefusal, OFFLINE } from "./outage";

const POLL_MS = 700;
/** What presentation clickers send. */
const KEYS: Record<string, "forward" | "back"> = {
  PageDown: "forward",
  ArrowRight: "forward",
  PageUp: "back",
  ArrowLeft: "back",
};

export type Change = Omit<z.infer<typeof roundChange>, "revision">;

interface TeachersView<View> {
  view: View;
  act: (change: Change) => void;
  problem: string | null;
}

/** Keeps the projector or the controls up to date, and lets a clicker's keys step through the round. */
export function useTeachersView<View extends { room: Room }>(
  screen: "projector" | "controls",
  initial: View,
  /** May take a step forward for itself, and then gives true. */
  goesOnWithin: () => boolean = () => false,
): TeachersView<View> {
  const [view, setView] = useState(initial);
  const [refusal, setRefusal] = useState<string | null>(null);
  const [outage, setOutage] = useState<string | null>(null);
  const { id, revision, phase } = view.room;

  async function refresh(): Promise<void> {
    const url = `/api/live/${id}/${screen}`;
    await request<View>("GET", url, undefined, AbortSignal.timeout(10_000)).then(
      (news) => {
        setOutage(null);
        setView((old) => (news.room.revision < old.room.revision ? old : news));
      },
      (error: RequestError) => setOutage(isRefusal(error) ? error.message : OFFLINE),
    );
  }

  function act(change: Change): void {
    if (change.step === "forward" && goesOnWithin()) return;
    setRefusal(null);
    request("PATCH", `/api/live/${id}`, { ...change, revision }).then(
      refresh,
      (error: RequestError) => setRefusal(error.message),
    );
  }

  const poll = useEffectEvent(refresh);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const step = KEYS[event.key];
    const isTyping = (event.target as Element).closest("input, select, textarea, [data-steps]");
    const isOwnKey = isTyping && event.key.startsWith("Arrow");
    if (!step || isOwnKey || event.repeat || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act({ step });
  });

  const hasEnded = phase === "ended";
  useEffect(() => {
    if (hasEnded) return;
    let timer: ReturnType<typeof setTimeout> | null = null;
    const wait = () => (timer = setTimeout(() => poll().then(() => timer && wait()), POLL_MS));
    wait();
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => {
      if (timer) clearTimeout(timer);
      timer = null;
      removeEventListener("keydown", listener);
    };
  }, [hasEnded]);

  return { view, act, problem: outage ?? refusal };
}

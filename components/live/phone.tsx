"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { ParticipantView } from "@/server/live/types";
import { deliver } from "../exercise/deliver";
import { ButtonLink } from "../ui/button";
import { Notice } from "../ui/notice";
import { PageHeader } from "../ui/page";
import type { RequestError } from "../ui/request";
import { Waiting } from "../ui/waiting";
import { CodeForm } from "./code-form";
import { Countdown, useSecondsLeft } from "./countdown";
import { OFFLINE } from "./outage";
import { PhoneQuestion } from "./phone-question";
import { useRoom } from "./use-room";
import { headlineOf, placeOf } from "./wording";

/** Who this device was in the last round that it joined, so that a reload is no second voter. */
const PARTICIPANT = "namesake.live";

/** How often someone who was not let in asks again. */
const RETRY_MS = 5000;

function remembered(id?: string): string | null {
  try {
    if (id) localStorage.setItem(PARTICIPANT, id);
    return localStorage.getItem(PARTICIPANT);
  } catch {
    // Storage may be switched off. Voting must work without it.
    return null;
  }
}

interface RefusedProps {
  code: string;
  refusal: RequestError;
  isWaiting?: boolean;
}

function Refused({ code, refusal, isWaiting }: RefusedProps): ReactNode {
  return (
    <>
      <PageHeader title="Join a live round" />
      <Notice tone="caution">{refusal.message}</Notice>
      {refusal.status === 401 ? (
        <ButtonLink tone="primary" href={`/sign-in?next=/live/${code}`}>
          Sign in
        </ButtonLink>
      ) : (
        <CodeForm />
      )}
      {isWaiting && (
        <p className="text-muted">If your teacher lets others in, this page joins by itself.</p>
      )}
    </>
  );
}

function Joined({ code, joined }: { code: string; joined: ParticipantView }): ReactNode {
  const { room, votes, name, participantId, isOffline, refusal } = useRoom(joined);
  const secondsLeft = useSecondsLeft(room);
  if (refusal) return <Refused code={code} refusal={refusal} />;
  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h1
          id="exercise-title"
          aria-live="polite"
          className="text-2xl font-semibold tracking-tight"
        >
          {headlineOf(room, secondsLeft)}
        </h1>
        <Countdown seconds={secondsLeft} />
        <p className="w-full text-sm text-muted">{placeOf(room)}</p>
      </div>
      {isOffline && <Notice tone="caution">{OFFLINE}</Notice>}
      {room.phase === "lobby" && (
        <p>
          {name
            ? `You are in as ${name}. Your first vote on each question goes into your progress, which your teacher can see. The projector shows no names.`
            : "You are in, without a name."}{" "}
          Keep this page open.
        </p>
      )}
      {room.phase === "ended" && (
        <ButtonLink tone="primary" href={name ? "/progress" : "/"}>
          {name ? "See your progress" : "Practise on your own"}
        </ButtonLink>
      )}
      {room.question && (
        <PhoneQuestion
          key={room.question.id}
          asked={room.question}
          room={room}
          participantId={participantId}
          votes={votes}
          secondsLeft={secondsLeft}
        />
      )}
    </div>
  );
}

/** The teacher may yet open the round to everyone. */
const isMembersOnly = ({ status }: RequestError): boolean => status === 401 || status === 403;

export function Phone({ code }: { code: string }): ReactNode {
  const [joined, setJoined] = useState<ParticipantView | RequestError | null>(null);
  useEffect(() => {
    let isShown = true;
    function join(): void {
      const body = { code, participantId: remembered() };
      deliver<ParticipantView>("/api/live/join", body, { wanted: () => isShown }).then(
        (view) => {
          if (view && !view.name) remembered(view.participantId);
          if (isShown) setJoined(view);
        },
        (refusal: RequestError) => {
          setJoined(refusal);
          if (isMembersOnly(refusal)) setTimeout(join, RETRY_MS);
        },
      );
    }
    join();
    return () => void (isShown = false);
  }, [code]);

  if (joined instanceof Error)
    return <Refused code={code} refusal={joined} isWaiting={isMembersOnly(joined)} />;
  if (joined) return <Joined code={code} joined={joined} />;
  return (
    <>
      <PageHeader title="Join a live round" />
      <Waiting>Joining…</Waiting>
    </>
  );
}

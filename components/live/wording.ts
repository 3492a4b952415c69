import type { Phase, Room } from "@/server/live/types";

/** What the room is to do. */
const HEADLINES: Record<Phase, string> = {
  lobby: "The round starts soon",
  vote: "Answer on your own",
  closed: "Voting is closed",
  discuss: "Convince your neighbour",
  revote: "Answer again",
  reveal: "What Python does",
  ended: "The round has ended",
};

export function headlineOf({ phase, stage }: Room, secondsLeft: number | null): string {
  return HEADLINES[stage && secondsLeft === 0 ? "closed" : phase];
}

export function placeOf({ question }: Room): string | null {
  if (!question) return null;
  const place = question.count > 1 ? `Question ${question.number} of ${question.count}` : null;
  return question.isTwin ? [place, "One more like it"].filter(Boolean).join(" · ") : place;
}

export function spacedCode(code: string): string {
  return `${code.slice(0, 3)} ${code.slice(3)}`;
}

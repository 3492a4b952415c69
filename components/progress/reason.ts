import type { Reason } from "@/server/progress/choose";
import type { Goal } from "@/server/progress/situation";
import type { Place } from "@/server/progress/step";

/** Never names the misconception: knowing it beforehand would give the answer away. */
const REASONS: Record<Reason["kind"], string | null> = {
  placement: null,
  course: null,
  twin: "A near twin of the last program. Read it closely.",
  treat: "Another look at an idea that surprised you.",
  confirm: "Another look at an idea that surprised you.",
  separate: "This one tells apart the ideas that fit your answer.",
  easier: "One to find your feet again.",
  probe: "An idea that you have not been asked much about.",
  review: "A review, due today.",
  revisit: "One that you have not seen for a while.",
};

/** Null where the round's goal says it all. */
export function reasonText({ kind }: Reason): string | null {
  return REASONS[kind];
}

export function goalText(goal: Goal): string {
  switch (goal.kind) {
    case "placement":
      return "Find your level";
    case "topic":
      return `Get to know “${goal.topic.title}”`;
    case "review":
      return "Refresh what is due for review";
    case "survey":
      return "Find out which new topics you already know";
    case "deepen":
      return "Firm up the topics that you have met";
  }
}

export function placeText({ number, question, of }: Place): string {
  return number === 0
    ? `Finding your level: question ${question} of ${of} at most`
    : `Round ${number}: question ${question} of ${of}`;
}

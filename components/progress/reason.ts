import type { Reason } from "@/server/progress/choose";

/** Never names the misconception: knowing it beforehand would give the answer away. */
export function reasonText(reason: Reason): string {
  switch (reason.kind) {
    case "placement":
      return `Finding your level: question ${reason.question} of ${reason.of}`;
    case "treat":
      return "Another look at an idea that surprised you";
    case "separate":
      return "This one tells apart the ideas that fit your answer";
    case "probe":
      return "An idea that you have not been asked much about";
    case "review":
      return "A review, due today";
    case "course":
      return "Next in the course";
    case "revisit":
      return "You have done them all: this one was the longest ago";
  }
}

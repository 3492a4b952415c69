import type { KindId } from "@/exercises/exercise";

/** What each kind is called: `name` for teachers, and `task` in a learner's list of exercises. */
export const KIND_LABELS: Record<KindId, { name: string; task: string }> = {
  output: { name: "Predict the output", task: "Predict" },
  choice: { name: "Multiple choice", task: "Choose" },
  session: { name: "Interactive session", task: "At the prompt" },
  checkpoint: { name: "Checkpoints", task: "Follow values" },
  arrows: { name: "Draw the arrows", task: "Draw arrows" },
  repair: { name: "Repair the program", task: "Repair" },
};

/** By id, for a kind that was read from the database as text. */
export const KIND_NAMES: Record<string, string> = Object.fromEntries(
  Object.entries(KIND_LABELS).map(([id, { name }]) => [id, name]),
);

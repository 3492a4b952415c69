import type { KindId } from "@/exercises/exercise";

/** What to call topics and misconceptions, by id. */
export interface BankLabels {
  topics: Record<string, string>;
  misconceptions: Record<string, string>;
}

export const KIND_LABELS: Record<string, string> = {
  output: "Predict the output",
  choice: "Multiple choice",
  session: "Interactive session",
  checkpoint: "Checkpoints",
  arrows: "Draw the arrows",
  repair: "Repair the program",
} satisfies Record<KindId, string>;

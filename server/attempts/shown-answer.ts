import { z } from "zod";
import type { Graph } from "@/exercises/kinds/forms";
import { graphInWords } from "@/exercises/kinds/graph-in-words";

const LONGEST_IN_WORDS = 600;

/**
 * Selects a `shownAnswer` of the attempt `a`. The stored text of an arrows answer numbers its
 * objects, which serves to compare answers but is hard to read, so that kind gives its graph.
 */
export function shownAnswerColumn(longest: number): string {
  return `CASE WHEN a.answer ? 'objects' THEN a.answer ELSE to_jsonb(left(a."answerText", ${longest})) END`;
}

export const shownAnswer = z
  .string()
  .or(
    z
      .custom<Graph>((value) => typeof value === "object" && value !== null)
      .transform((graph) => graphInWords(graph).slice(0, LONGEST_IN_WORDS)),
  );

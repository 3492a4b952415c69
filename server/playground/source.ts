import { z } from "zod";
import { limitMessage } from "@/engine/limit-messages";
import { LIMITS } from "@/engine/limits";
import { type CleanSource, cleanSource } from "@/engine/source/paste";
import { HttpError, invalid } from "../http/errors";

export const programSchema = z.object({
  source: z.string(),
  /** The typed lines that `input()` reads. */
  input: z.string().default(""),
});

export type Program = z.infer<typeof programSchema>;

/** The program in what was pasted. */
export function requireProgram(pasted: string, input = ""): CleanSource {
  const program = cleanSource(pasted);
  if (program.source.trim() === "") throw invalid("Type or paste a program first.", "source");
  if (Buffer.byteLength(program.source) > LIMITS.sourceBytes) {
    throw new HttpError(413, limitMessage("size"), { field: "source" });
  }
  if (Buffer.byteLength(input) > LIMITS.inputBytes) {
    throw new HttpError(413, limitMessage("size"), { field: "input" });
  }
  return program;
}

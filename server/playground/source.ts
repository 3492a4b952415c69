import { limitMessage } from "@/engine/limit-messages";
import { LIMITS } from "@/engine/limits";
import { type CleanSource, cleanSource } from "@/engine/source/paste";
import { HttpError, invalid } from "../http/errors";

/** The program in what was pasted. */
export function requireProgram(pasted: string): CleanSource {
  const program = cleanSource(pasted);
  if (program.source.trim() === "") throw invalid("Type or paste a program first.", "source");
  if (Buffer.byteLength(program.source) > LIMITS.sourceBytes) {
    throw new HttpError(413, limitMessage("size"), { field: "source" });
  }
  return program;
}

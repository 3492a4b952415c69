/** What a sentence says of a line that steers the program, or whose result is lost. */
import type { Change } from "./change";
import { clip } from "./literal";
import { code } from "./phrases";
import { MODULE_FRAME } from "./state";

const FIXED_TEST = /^(?:if|elif|while)\b\s*\(?\s*(True|False|None|\d+)\s*\)?\s*:/;
const LOOP_TARGET = /^for\s+(.+?)\s+in\b/;
const METHOD_CALL = /^(\w+)\.\w+\(.*\)$/;
const MATCHED = /^match\b\s*(.+?)\s*:$/;
/** `x = a.method(...)`, and nothing after the call. */
const METHOD_RESULT = /^(\w+)\s*=\s*[\w.[\]'"]+\.(\w+)\((?:[^()]|\([^()]*\))*\)$/;
/** Expressions that beginners expect to change their operand. */
const NEW_VALUE =
  /^(?:(?:sorted|reversed)\(.*\)|(?!(?:return|yield|assert)\b)\w+\s*[-+*]\s*[\w["][^=]*)$/;

/** Where the line sends Python. It comes first, whatever else the step did. */
export function steering({ statement }: Change): string | null {
  if (!statement) return null;
  const { bare, entersBlock } = statement;
  if (bare === "break") return "leaves the loop";
  if (bare === "continue") return "skips the rest of this pass of the loop";
  if (bare === "try:") return "starts a `try` block";
  const [, test] = FIXED_TEST.exec(bare) ?? [];
  if (test)
    return `tests ${code(test)}, which is ${/^(False|None|0+)$/.test(test) ? "never" : "always"} true`;
  if (entersBlock === null) return null;
  if (LOOP_TARGET.test(bare)) return entersBlock ? null : "ends the loop, as no item is left";
  if (/^except\b(?!\s*\*)/.test(bare))
    return entersBlock ? "catches the exception" : "does not catch this kind of exception";
  if (/^case\b/.test(bare)) return entersBlock ? "chooses this case" : "does not choose this case";
  return null;
}

function isStringMethod({ before, step }: Change, bare: string): boolean {
  const [, name = ""] = METHOD_CALL.exec(bare) ?? [];
  const boundIn = (frame: number) => before.frames.find(({ id }) => id === frame)?.names.get(name);
  const id = boundIn(step.frame) ?? boundIn(MODULE_FRAME);
  return id !== undefined && before.objects.get(id)?.type === "str";
}

/** The method whose result the line binds to the name, as in `v = v.sort()`. */
export function methodBoundTo({ statement }: Change, name: string): string | null {
  const [, bound, method = null] = METHOD_RESULT.exec(statement?.bare ?? "") ?? [];
  return bound === name ? method : null;
}

/** Why a line that changed nothing did not, where its text shows that. */
export function unchanged(change: Change): string | null {
  if (!change.statement || change.statement.bare.includes(";")) return null;
  const { text, bare, entersBlock } = change.statement;
  if (bare === "pass") return "does nothing";
  const [, subject] = MATCHED.exec(text) ?? [];
  if (subject) return `works out ${code(clip(subject, 40))}, to try it against each case in turn`;
  const [, target] = LOOP_TARGET.exec(text) ?? [];
  if (target && entersBlock)
    return `starts a pass of the loop, in which ${code(clip(target, 40))} is what it was before`;
  if (NEW_VALUE.test(bare) || isStringMethod(change, bare))
    return `works out ${code(clip(text, 60))} but does not keep the result, so no name or object changes`;
  return null;
}

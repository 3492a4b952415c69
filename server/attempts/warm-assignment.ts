import { complexity, rank } from "@/engine/diagnosis/rank";
import type { Hypothesis } from "@/engine/diagnosis/types";
import { variantOf } from "@/exercises/variants";
import { drawAhead, preparedFor } from "../bank/prepared";
import { type RenderedVariant, renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";
import { isHall } from "../classes/halls";
import { db } from "../database/client";
import { log } from "../operations/log";
import { assignedCount } from "./variant-choice";

/** For each variant. The pictures of rarer answers are drawn when someone gives one. */
const PICTURES_AHEAD = 8;

/** What the likeliest wrong answers would be explained by. */
function likelyHypotheses({ variant, prepared }: RenderedVariant): Hypothesis[] {
  return prepared.outcomes
    .flatMap(({ hypotheses }) => rank(hypotheses, {}, variant).slice(0, 1))
    .sort((a, b) => complexity(a) - complexity(b))
    .slice(0, PICTURES_AHEAD);
}

/**
 * Prepares an assignment's variants behind all other work, and for a hall their pictures too.
 * `pause` is awaited before each step.
 */
export async function prepareAssignment(id: string, pause?: () => Promise<void>): Promise<void> {
  const assignment = await db().assignment.findUnique({
    where: { id },
    include: { items: { orderBy: { position: "asc" } } },
  });
  if (!assignment) return;
  const programs: RenderedVariant[] = [];
  for (const { versionId } of assignment.items) {
    const version = await requireVersion(versionId);
    const { exercise, variants } = version;
    for (let number = variants - assignedCount(variants); number < variants; number++) {
      await pause?.();
      await preparedFor(variantOf(exercise, number), { priority: "background" });
      programs.push(await renderVariant(version, number));
    }
  }
  if (!(await isHall(assignment.classId))) return;
  for (const program of programs) {
    await pause?.();
    await drawAhead(program.variant, likelyHypotheses(program));
  }
}

/** Starts preparing an assignment, so that a class arriving at once finds it ready. */
export function warmAssignment(assignmentId: string): void {
  prepareAssignment(assignmentId).catch((err: unknown) =>
    log.warn({ err, assignmentId }, "assignment not prepared"),
  );
}

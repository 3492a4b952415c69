import { variantOf } from "@/exercises/variants";
import { preparedFor } from "../bank/prepared";
import { renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";
import { db } from "../database/client";
import { log } from "../operations/log";
import { assignedCount } from "./variant-choice";

async function prepareItems(assignmentId: string): Promise<void> {
  const items = await db().assignmentItem.findMany({
    where: { assignmentId },
    orderBy: { position: "asc" },
  });
  for (const { versionId } of items) {
    const version = await requireVersion(versionId);
    const { exercise, variants } = version;
    for (let number = variants - assignedCount(variants); number < variants; number++) {
      await preparedFor(variantOf(exercise, number), { priority: "background" });
      await renderVariant(version, number);
    }
  }
}

/** Starts preparing an assignment's variants, so that a class arriving at once finds them ready. */
export function warmAssignment(assignmentId: string): void {
  prepareItems(assignmentId).catch((err: unknown) =>
    log.warn({ err, assignmentId }, "assignment not prepared"),
  );
}

import { injectFaults } from "@/e2e/support/faults";
import { type Figure, percentile } from "./figure";

const KILLS = 20;

export async function benchFaults(): Promise<Figure[]> {
  const { acknowledged, retried, lost, duplicated, unexpected, recoveries } =
    await injectFaults(KILLS);
  const slowest = (victim: string, name: string): Figure => ({
    name: `slowest recovery from a kill of ${name}`,
    value: percentile(
      recoveries.flatMap((recovery) => (recovery.victim === victim ? recovery.ms / 1000 : [])),
      1,
    ),
    unit: "s",
  });
  return [
    { name: "kills", value: recoveries.length, unit: "" },
    { name: "acknowledged", value: acknowledged, unit: "answers" },
    { name: "sent more than once", value: retried, unit: "answers" },
    { name: "lost", value: lost, unit: "answers", atMost: 0 },
    { name: "stored twice", value: duplicated, unit: "answers", atMost: 0 },
    { name: "failed with anything but 503", value: unexpected.length, unit: "requests", atMost: 0 },
    slowest("app", "the app"),
    slowest("worker", "the engine's workers"),
    slowest("postgres", "PostgreSQL"),
  ];
}

import { gzipSync } from "node:zlib";
import { courseExercises } from "@/exercises/course/load";
import { expect, test } from "./support/fixtures";

const MOST_BYTES = 200_000;

const oneOfEach = new Map(courseExercises().map(({ exercise }) => [exercise.kind, exercise.id]));

for (const [kind, id] of oneOfEach) {
  test(`an exercise of kind ${kind} loads at most 200 KB of gzipped JavaScript`, async ({
    page,
  }) => {
    const scripts: Promise<Buffer>[] = [];
    page.on("response", (response) => {
      if (response.request().resourceType() === "script") scripts.push(response.body());
    });
    await page.goto(`/practice/${id}`, { waitUntil: "networkidle" });
    const bytes = (await Promise.all(scripts)).reduce(
      (sum, script) => sum + gzipSync(script).length,
      0,
    );
    console.log(`${kind}: ${Math.round(bytes / 1000)} KB`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(MOST_BYTES);
  });
}

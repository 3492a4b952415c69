import { injectFaults } from "./support/faults";
import { expect, test } from "./support/fixtures";

test("kill -9 of the app, a worker and PostgreSQL loses no acknowledged answer", async () => {
  test.slow();
  const report = await injectFaults(3);
  expect(report).toMatchObject({ lost: 0, duplicated: 0, unexpected: [] });
  expect(report.retried).toBeGreaterThan(0);
  expect(report.acknowledged).toBeGreaterThan(report.retried);
});

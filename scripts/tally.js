/**
 * @typedef {{ numPassedTests: number, numFailedTests: number }} VitestReport
 * @typedef {{ stats: { expected: number, unexpected: number, flaky: number } }} PlaywrightReport
 */

/**
 * What a stage adds to the last line of `npm test`. One with no report counts as a single check.
 * Either a failing exit code or a failure in the report is enough to fail it.
 * @param {boolean} succeeded
 * @param {VitestReport | PlaywrightReport | null} report
 * @returns {{ passed: number, failed: number }}
 */
export function tally(succeeded, report) {
  if (report === null) return { passed: Number(succeeded), failed: Number(!succeeded) };
  const [passed, failed] =
    "stats" in report
      ? [report.stats.expected, report.stats.unexpected + report.stats.flaky]
      : [report.numPassedTests, report.numFailedTests];
  return { passed, failed: Math.max(failed, Number(!succeeded || passed === 0)) };
}

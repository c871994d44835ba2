import { appendFileSync } from 'node:fs';

/** Prints the counts of a run. `.ci/run` adds up those that reach the file named by TALLY. */
export function printTally(label, { passed, failed, skipped = 0 }) {
  console.log(`${label}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  if (process.env.TALLY) appendFileSync(process.env.TALLY, `${passed} ${failed} ${skipped}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const tallyReporter = () => ({
  stop({ sessions }) {
    for (const browser of new Set(sessions.map((session) => session.browser))) {
      const own = sessions.filter((session) => session.browser === browser);
      const tests = own.flatMap(({ testResults }) => testsOf(testResults));
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      const brokenFiles = own.filter(({ errors }) => errors.length).length;
      printTally(browser.name, { passed, failed: tests.length - passed - skipped + brokenFiles, skipped });
    }
  },
});

import { spec } from 'node:test/reporters';
import { Readable } from 'node:stream';
import { printTally } from './tally.mjs';

/** Node's own `spec` reporter, and then the counts in the form that `.ci/run` adds up. */
export default async function* report(events) {
  const tally = { passed: 0, failed: 0 };
  async function* counted() {
    for await (const event of events) {
      const outcome = { 'test:pass': 'passed', 'test:fail': 'failed' }[event.type];
      if (outcome && event.data.details.type !== 'suite') tally[outcome]++;
      yield event;
    }
  }
  yield* Readable.from(counted()).compose(new spec());
  printTally('package', tally);
}

import { bindingsSuite } from './bindings.suite.js';
import { eventsSuite } from './events.suite.js';
import { lifeSuite } from './life.suite.js';
import { optionsSuite } from './options.suite.js';
import { pageCssSuite } from './page-css.suite.js';
import { propsSuite } from './props.suite.js';
import { slotsSuite } from './slots.suite.js';
import { stylesSuite } from './styles.suite.js';

/** What an element does on either Vue. */
export function conformance(kit) {
  describe(`a Vue ${kit.version} element`, () => {
    for (const suite of [
      optionsSuite,
      bindingsSuite,
      pageCssSuite,
      propsSuite,
      eventsSuite,
      slotsSuite,
      stylesSuite,
      lifeSuite,
    ])
      suite(kit);
  });
}

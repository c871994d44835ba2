import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromiumOptions, firefoxOptions } from './scripts/lib/browsers.mjs';
import { gesturePlugin } from './test/runner/gesture-plugin.mjs';
import { tallyReporter } from './test/runner/tally.mjs';
import { fixtureHeaders, olderCss } from './test/runner/fixture-headers.mjs';
import { importMapFirst, servePlugin, testPage } from './test/runner/serve-plugin.mjs';
import { WebKitLauncher } from './test/runner/webkit-launcher.mjs';

/** An optimiser that runs in the background holds on to objects, which tests of garbage collection would count. */
const V8_FLAGS = '--js-flags=--expose-gc --no-concurrent-recompilation';

export const launchers = {
  chromium: () => chromeLauncher({ launchOptions: chromiumOptions(V8_FLAGS) }),
  firefox: () => Object.assign(chromeLauncher({ launchOptions: firefoxOptions() }), { name: 'Firefox' }),
  webkit: () => new WebKitLauncher(),
};

const engine = process.env.ENGINE ?? 'chromium';
const NOT_DEV = ['!**/*.{prod,lean}.test.js', '!test/package/**'];

/** The suite mostly waits for frames, so these run in a second browser, which has a focus and a pointer of its own. */
const BESIDE = 'test/{plugin,wrap}/**/*.test.js';

export default {
  files: ['test/**/*.test.js', `!${BESIDE}`, ...NOT_DEV],
  groups: [
    {
      name: 'beside',
      files: [BESIDE, ...NOT_DEV],
      ...(engine === 'chromium' && { browsers: [launchers.chromium()] }),
    },
    ...['prod', 'lean'].map((mode) => ({
      name: mode,
      files: `test/**/*.${mode}.test.js`,
      testRunnerHtml: testPage(mode),
    })),
  ],
  browsers: [launchers[engine]()],
  // Real keys and pointer go to one window at a time.
  concurrency: 1,
  // WebKit's windows would share one display, and two Firefoxes are too much for two cores.
  concurrentBrowsers: engine === 'chromium' ? 2 : 1,
  hostname: 'localhost',
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000 } },
  // The built modules, which their source maps lead back to `src` and `elements`.
  coverageConfig: { include: ['dist/vue{2,3}/{src,elements}/**'], reporters: ['lcov', 'text'] },
  testRunnerHtml: testPage('dev'),
  middleware: [olderCss, fixtureHeaders, importMapFirst],
  plugins: [servePlugin(), sendKeysPlugin(), sendMousePlugin(), emulateMediaPlugin(), gesturePlugin()],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), tallyReporter()],
};

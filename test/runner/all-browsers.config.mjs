import config, { launchers } from '../../web-test-runner.config.mjs';

export default {
  ...config,
  concurrentBrowsers: 1,
  groups: config.groups.map(({ browsers: _, ...group }) => group),
  browsers: Object.values(launchers).map((launch) => launch()),
};

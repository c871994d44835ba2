import config, { launchers } from '../../web-test-runner.config.mjs';

export default { ...config, browsers: Object.values(launchers).map((launch) => launch()) };

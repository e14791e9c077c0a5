import config, { LAUNCHERS } from '../web-test-runner.config.mjs';

export default { ...config, browsers: await Promise.all(Object.values(LAUNCHERS).map((launch) => launch())) };

import { startDevServer } from '@web/dev-server';
import { HOSTNAME, middleware } from './server.mjs';

const server = await startDevServer({
  config: { hostname: HOSTNAME, port: Number(process.env.PORT) || undefined, middleware, injectWebSocket: false },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`The demo is at http://localhost:${server.config.port}/demo/`);

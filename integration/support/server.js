import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { delayAtRandom } from '../../tools/slow-line.mjs';
import { INTEGRATION } from './paths.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };
const FILMS = JSON.stringify(Array.from({ length: 500 }, (_, id) => ({ id, title: `Film ${id}` })));

/**
 * Serves this folder, and 500 films as `films.json` in any folder. A path in `routes` is answered
 * with its text instead, or by its function, which is given the response.
 */
export async function startServer() {
  const routes = new Map();
  const server = createServer(async (request, response) => {
    if (process.env.SLOW_LINE) await delayAtRandom();
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const route = pathname.endsWith('/films.json') ? FILMS : routes.get(pathname);
    response.setHeader('Content-Type', `${TYPES[extname(pathname)] ?? 'text/plain'}; charset=utf-8`);
    if (typeof route === 'function') return route(response);
    const body = route ?? (await readFile(join(INTEGRATION, pathname)).catch(() => undefined));
    response.writeHead(body !== undefined || pathname === '/favicon.ico' ? 200 : 404).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    routes,
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

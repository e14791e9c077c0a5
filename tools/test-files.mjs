import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const MEGABYTE = Buffer.alloc(1024 * 1024, ' ');
const files = new Map();

async function* slowly(parts) {
  for (const part of parts) {
    yield part;
    await sleep(20);
  }
}

let megabytesSent = 0;

async function* padded(json, bytes, onProgress) {
  yield Buffer.from(json);
  for (let left = bytes - json.length, megabytes = 0; left > 0; left -= MEGABYTE.length, megabytes++) {
    onProgress?.(megabytes);
    // WebKit takes in all that comes, however far the page lags behind, so past the limit it comes slowly.
    if (megabytes > 260) await sleep(100);
    yield MEGABYTE.subarray(0, left);
  }
}

/**
 * Lets a test serve a file of its own making. It is PUT to /files/NAME, with the status and headers to
 * answer with in the query. A form feed in it is a pause; /files/huge is 400 MB (or `bytes`) of
 * unstated length, and /files/huge-sent tells how many of the 400 were taken.
 */
export async function testFiles(context, next) {
  if (!context.path.startsWith('/files/')) return next();
  if (context.method === 'PUT') {
    files.set(context.path, { bytes: Buffer.concat(await context.req.toArray()), query: { ...context.query } });
    context.status = 204;
  } else if (context.path === '/files/huge') {
    const bytes = Number(context.query.bytes);
    const count = (megabytes) => (megabytesSent = megabytes);
    context.body = Readable.from(bytes ? padded('[1]', bytes) : padded('[1]', 400 * MEGABYTE.length, count));
  } else if (context.path === '/files/huge-sent') {
    context.body = `${megabytesSent}`;
  } else if (files.has(context.path)) {
    const { bytes, query } = files.get(context.path);
    const { status = 200, ...headers } = query;
    context.body = bytes.includes('\f') ? Readable.from(slowly(bytes.toString().split('\f'))) : bytes;
    context.status = Number(status);
    context.set({ 'cache-control': 'no-store', ...headers });
  }
}

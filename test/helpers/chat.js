// A slow, obvious model of a chat's server, whose messages have the ids 0 to `count - 1`.
import { makeItem } from './lists.js';

/**
 * @param isFeed The first page is that of the lowest ids, and `cursor` leads to higher ones.
 * @param hasTotal It pages by offsets.
 * @param overlap How many items a page that is read backward shares with the one that led to it.
 */
export function chatServer(count, { isFeed = false, hasTotal = false, overlap = 0 } = {}) {
  const server = { count, reads: [] };
  const slice = (from, to) => {
    const [start, end] = [Math.max(0, from), Math.min(server.count, to)];
    const items = Array.from({ length: Math.max(0, end - start) }, (_, place) => makeItem(start + place));
    if (hasTotal) return { items, total: server.count, offset: start };
    const lower = start > 0 ? `below ${start}` : undefined;
    const higher = end < server.count ? `from ${end}` : undefined;
    const [cursor, previousCursor] = isFeed ? [higher, lower] : [lower, higher];
    return { items, cursor, previousCursor, hasMore: !!cursor };
  };
  server.answer = ({ offset, limit, cursor, around, backward }) => {
    if (around !== undefined) {
      const id = Number(around);
      return id >= 0 && id < server.count ? slice(id - limit / 2, id + limit / 2) : { items: [] };
    }
    if (hasTotal) return slice(offset, offset + limit);
    if (!cursor) return isFeed ? slice(0, limit) : slice(server.count - limit, server.count);
    const [way, id] = cursor.split(' ');
    if (!!backward !== ((way === 'below') === isFeed)) throw new Error(`${cursor} was sent the wrong way.`);
    const shared = backward ? overlap : 0;
    return way === 'below' ? slice(id - limit, +id + shared) : slice(id - shared, +id + limit);
  };
  /** Gives the new messages, for the test to pass on to the list. */
  server.post = (added = 1) => Array.from({ length: added }, () => makeItem(server.count++));
  server.read = async (params) => (server.reads.push(params), server.answer(params));
  return server;
}

export async function settlePromises() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

/** An adapter whose reads wait until the test ends them. Each is answered as the server stood when it was asked. */
export function slowly(server) {
  const open = [];
  return {
    get waiting() {
      return open.filter(({ signal }) => !signal.aborted);
    },
    open,
    read: (params) =>
      new Promise((resolve, reject) => {
        server.reads.push(params);
        const page = server.answer(params);
        const end = async (settle) => {
          open.splice(open.indexOf(read), 1);
          settle();
          await settlePromises();
        };
        const read = {
          ...params,
          answer: (isLate) => end(() => resolve(isLate ? server.answer(params) : page)),
          fail: (retryAfter = Infinity) => end(() => reject(Object.assign(new Error('down'), { retryAfter }))),
        };
        open.push(read);
      }),
    async drain() {
      for (let count = 0; this.waiting.length; count++) {
        if (count > 100) throw new Error('The source is read without end.');
        await this.waiting[0].answer();
      }
    },
  };
}

export const idsOf = (list) => list.items.map(({ id }) => id);
export const idsFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, place) => first + place);

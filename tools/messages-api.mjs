import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRoom } from '../demo/chat-room.js';
import { rankedFilms } from './demo/data.mjs';

let room;

/**
 * Serves a chat of 100,000 messages at /api/messages, for the demo and the docs.
 *
 * A GET takes `around` or `cursor`, `limit`, and a `delay` in milliseconds. A POST has the text of a message as its body.
 */
export async function messagesApi(context, next) {
  if (context.path !== '/api/messages') return next();
  room ??= createRoom(rankedFilms());
  const query = Object.fromEntries(new URLSearchParams(context.querystring));
  await sleep(Math.min(5000, Number(query.delay) || 0));
  const isPost = context.method === 'POST';
  const body = isPost ? room.post(await text(context.req)) : room.read(query);
  context.set('Cache-Control', 'no-store');
  if (body) context.body = body;
  else context.status = isPost ? 400 : 404;
}

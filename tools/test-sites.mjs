import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';

const sites = new Map();
const changes = new EventEmitter().setMaxListeners(0);

/**
 * Lets a test watch and hold back what a page fetches. /sites/NAME/ holds the auto script with its chunks, and
 * items.json. A PUT to the folder sets rules by a file's name without its hash, such as `?masonry=hold&files=fail`,
 * and a GET tells the names that have been asked for.
 */
export async function testSites(context, next) {
  const [, name, file] = /^\/sites\/([\w-]+)\/([\w.-]*)$/.exec(context.path) ?? [];
  if (!name) return next();
  const site = sites.get(name) ?? { rules: {}, asked: [] };
  sites.set(name, site);
  context.set('cache-control', 'no-store');
  if (!file) {
    if (context.method === 'PUT') site.rules = { ...context.query };
    changes.emit(name);
    context.body = site.asked;
    return;
  }
  const subject = file.replace(/(-\w{8})?\.js(on)?$/, '');
  site.asked.push(subject);
  while (site.rules[subject] === 'hold') await once(changes, name);
  if (site.rules[subject] === 'fail') {
    context.status = 503;
  } else if (subject === 'items') {
    const { offset = 0, limit = 1000 } = context.query;
    context.body = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Item ${id}` })).splice(offset, limit);
  } else {
    context.type = 'js';
    context.body = readFileSync(`dist/auto/${file}`);
  }
}

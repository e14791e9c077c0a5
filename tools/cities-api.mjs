import { setTimeout as sleep } from 'node:timers/promises';
import { cities as citiesByCountry, mixedCities } from './demo/data.mjs';

/** How often each `run` has asked, so that a test can have the first few requests fail. */
const requestCounts = new Map();

const { compare } = new Intl.Collator('en', { numeric: true });
const last = {};

/** The cities that a query asks for. Each page asks again, so the last answer is kept. */
function search({ order, country, q = '', sort = '' }) {
  const key = JSON.stringify([order, country, q, sort]);
  if (last.key === key) return last.cities;
  const isWanted = (city) =>
    (!country || [country].flat().includes(city.country)) && city.name.toLowerCase().includes(q.toLowerCase());
  const all = order === 'mixed' ? mixedCities() : citiesByCountry();
  // An id stays with its city through any search.
  const cities = all.map((city, id) => ({ id, ...city })).filter(isWanted);
  for (const term of sort.split(',').filter(Boolean).reverse()) {
    const [field, sign] = term.startsWith('-') ? [term.slice(1), -1] : [term, 1];
    cities.sort((one, other) => sign * compare(one[field], other[field]));
  }
  return Object.assign(last, { key, cities }).cities;
}

/**
 * Serves the cities page by page at /api/cities, for the demo and the tests.
 *
 * Where: `offset` and `limit`, `page`, or `cursor`. How the total is told: `as` is `field`, `header`, `range` or
 * `none`. Faults: `total` (fewer rows), `claim` (a wrong total), `max` (a smaller page), `delay` in milliseconds,
 * and `fail`, the number of requests of a `run` that get a 503.
 * With `order=mixed` the cities come from all over the world, instead of country by country. `country` and the
 * text `q` narrow them, and `sort` names fields to order them by, with a minus where one descends.
 */
export async function citiesApi(context, next) {
  if (context.path !== '/api/cities') return next();
  const { as = 'field', cursor, page, run } = context.query;
  const cities = search(context.query);
  const number = (name, fallback) => Number(context.query[name] || fallback);
  const total = Math.min(number('total', cities.length), cities.length);
  const limit = Math.min(number('limit', 50), number('max', 1000));
  // Cursors hold characters that must be URL-encoded.
  const offset = page ? (page - 1) * limit : cursor ? Number(/^at &=(\d+)$/.exec(cursor)?.[1]) : number('offset', 0);

  await sleep(Math.min(5000, number('delay', 0)));
  if (run) requestCounts.set(run, (requestCounts.get(run) ?? 0) + 1);
  if (requestCounts.get(run) <= number('fail', 0)) {
    if (context.query.retryAfter) context.set('Retry-After', context.query.retryAfter);
    context.status = 503;
    return;
  }

  const items = cities.slice(offset, Math.min(offset + limit, total));
  const end = offset + items.length;
  const claim = number('claim', total);
  context.set('Cache-Control', 'no-store');
  if (as === 'header') context.set('X-Total-Count', `${claim}`);
  if (as === 'range') context.set('Content-Range', `items ${offset}-${end - 1}/${claim}`);
  if (cursor !== undefined) context.body = { items, nextCursor: end < total ? `at &=${end}` : null };
  else context.body = as === 'field' ? { items, total: claim } : items;
}

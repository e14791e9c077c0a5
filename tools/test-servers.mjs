// Small models of how well-known servers page, sort and filter, and of what they refuse.
import { once } from 'node:events';
import { createServer } from 'node:http';

const RECORDS = Array.from({ length: 130 }, (_, place) => ({
  id: place + 1,
  name: `${place % 2 ? 'Oak' : 'Elm'} ${String(place + 1).padStart(3, '0')}`,
}));

function select(text, key, isDescending) {
  const found = RECORDS.filter(({ name }) => name.includes(text ?? ''));
  if (key) found.sort((one, other) => (one[key] > other[key] ? 1 : -1));
  return isDescending ? found.reverse() : found;
}
/** For a sort key with a minus in front where it descends. */
const selectSigned = (text, sort = '') => select(text, sort.replace('-', ''), sort.startsWith('-'));
const pageOf = (records, number, size) => records.slice((number - 1) * size, number * size);
const linkHeader = (links) =>
  Object.entries(links)
    .flatMap(([relation, url]) => (url ? `<${url}>; rel="${relation}"` : []))
    .join(', ');
/** Tokens are opaque, and hold characters that have to be percent-encoded. */
const tokenOf = (offset) => `/+${offset}==`;
const offsetOf = (token) => (token ? Number(/^\/\+(\d+)==$/.exec(token)[1]) : 0);

/** Each gets the query, and a function that gives this URL with other parameters. */
const SERVERS = {
  wordpress({ page = 1, per_page: asked = 10, search, orderby, order, hide = '' }, link) {
    const isValid = [undefined, 'id', 'title'].includes(orderby) && order !== '' && page >= 1 && asked <= 100;
    if (!isValid) return { status: 400, body: { code: 'rest_invalid_param' } };
    const records = select(search, orderby === 'title' ? 'name' : orderby, order === 'desc');
    const pages = Math.ceil(records.length / asked);
    if (records.length && page > pages) return { status: 400, body: { code: 'rest_post_invalid_page_number' } };
    const links = { prev: page > 1 && link({ page: page - 1 }), next: +page < pages && link({ page: +page + 1 }) };
    return {
      headers: { 'X-WP-Total': records.length, 'X-WP-TotalPages': pages, Link: linkHeader(links) },
      // Posts that the visitor may not read are dropped after the paging.
      body: pageOf(records, page, asked).filter(({ id }) => !hide.split(',').includes(`${id}`)),
    };
  },

  django({ page = 1, search, ordering }, link, accept) {
    if (!accept.includes('application/json')) return { body: '<!doctype html><title>Browsable API</title>' };
    const records = selectSigned(search, ordering);
    const results = pageOf(records, page, 40);
    if (!(page > 0) || (page > 1 && !results.length)) return { status: 404, body: { detail: 'Invalid page.' } };
    const next = page * 40 < records.length ? link({ page: +page + 1 }) : null;
    return { body: { count: records.length, next, previous: page > 1 ? link({ page: page - 1 }) : null, results } };
  },

  'django-cursor'({ cursor }, link) {
    const end = offsetOf(cursor) + 40;
    const next = end < RECORDS.length ? link({ cursor: tokenOf(end) }) : null;
    return { body: { next, previous: null, results: RECORDS.slice(end - 40, end) } };
  },

  spring({ page = 0, size = 20, sort = '' }) {
    const [key, direction] = sort.split(',');
    const number = Math.max(0, page);
    const content = pageOf(select('', key, direction === 'desc'), number + 1, size);
    const totalPages = Math.ceil(RECORDS.length / size);
    return { body: { content, page: { size: +size, number, totalElements: RECORDS.length, totalPages } } };
  },

  'spring-rest'({ page = 0, size = 20 }, link) {
    const totalPages = Math.ceil(RECORDS.length / size);
    const next = +page + 1 < totalPages ? { href: `${link({ page: +page + 1 })}{&sort}`, templated: true } : undefined;
    return {
      body: {
        _embedded: { trees: pageOf(RECORDS, +page + 1, size) },
        _links: { self: { href: link({}) }, next },
        page: { size: +size, totalElements: RECORDS.length, totalPages, number: +page },
      },
    };
  },

  /** The links have nothing of the query but the page, unless the application appends the rest. */
  laravel({ page = 1, search, sort }, link) {
    const records = selectSigned(search, sort);
    const last = Math.max(1, Math.ceil(records.length / 15));
    const urlOf = (number) => `${link({}).split('?')[0]}?page=${number}`;
    return {
      body: {
        current_page: +page,
        data: pageOf(records, page, 15),
        last_page: last,
        links: [{ url: urlOf(1), label: '1', active: +page === 1 }],
        next_page_url: page < last ? urlOf(+page + 1) : null,
        per_page: 15,
        total: records.length,
      },
    };
  },

  /** It takes a request that accepts any type, beside others, for a browser's. */
  rails({ page = 1 }, _, accept) {
    const types = accept.split(',').map((type) => type.trim());
    const isFromBrowser = types.length > 1 && types.includes('*/*');
    if (isFromBrowser || types[0] !== 'application/json') return { body: '<!doctype html><title>Trees</title>' };
    return { body: pageOf(RECORDS, page, 25) };
  },

  'json-api'({ 'page[number]': page = 1, 'page[size]': size = 40, 'filter[name]': text, sort }, link, accept) {
    if (!/application\/vnd\.api\+json|\*\/\*/.test(accept)) return { status: 406, body: { errors: [] } };
    if (sort !== undefined && !/^-?(id|name)$/.test(sort))
      return { status: 400, body: { errors: [{ title: 'Unsupported sort' }] } };
    const records = selectSigned(text, sort);
    return {
      headers: { 'Content-Type': 'application/vnd.api+json' },
      body: {
        data: pageOf(records, page, size).map(({ id, name }) => ({ type: 'trees', id: `${id}`, attributes: { name } })),
        links: { next: page * size < records.length ? link({ 'page[number]': +page + 1 }) : null },
      },
    };
  },

  odata({ $skip = 0, $top = Infinity, $skiptoken, $count, $orderby, $search }, link) {
    if ($orderby?.trim() === '' || $search === '') return { status: 400, body: { error: { code: 'BadRequest' } } };
    const [key, direction] = $orderby?.split(' ') ?? [];
    const records = select($search, key, direction === 'desc');
    const start = Number($skiptoken ?? $skip);
    const end = start + Math.min($top, 40);
    const hasNext = $top > 40 && end < records.length;
    return {
      body: {
        '@odata.context': '$metadata#Trees',
        '@odata.count': $count && records.length,
        value: records.slice(start, end),
        '@odata.nextLink': hasNext ? `odata${new URL(link({ $skiptoken: end })).search}` : undefined,
      },
    };
  },

  github({ page = 1, per_page: asked = 30 }, link) {
    const size = Math.min(asked, 100);
    const last = Math.ceil(RECORDS.length / size);
    const links = {
      prev: page > 1 && link({ page: page - 1 }),
      next: page < last && link({ page: +page + 1 }),
      last: page < last && link({ page: last }),
      first: page > 1 && link({ page: 1 }),
    };
    return { headers: { Link: linkHeader(links) }, body: pageOf(RECORDS, page, size) };
  },

  stripe({ limit = 10, starting_after: after }) {
    const start = RECORDS.findIndex(({ id }) => `${id}` === after) + 1;
    if ((after !== undefined && !start) || limit > 100) return { status: 400, body: { error: {} } };
    const data = RECORDS.slice(start, start + +limit);
    return { body: { object: 'list', url: '/v1/trees', has_more: start + +limit < RECORDS.length, data } };
  },

  google({ pageSize = 50, pageToken, filter }) {
    const records = select(filter);
    const start = offsetOf(pageToken);
    // A page may be shorter than was asked for, though more follows.
    const end = start + (start ? +pageSize : 7);
    const nextPageToken = end < records.length ? tokenOf(end) : undefined;
    // An empty array and a zero are left out.
    return {
      body: records.length ? { trees: records.slice(start, end), nextPageToken, totalSize: records.length } : {},
    };
  },
};

/** A second origin, which lets any page send it anything, and counts the requests that had a key. */
let elsewhere;
let keysSeen = 0;
async function otherOrigin() {
  elsewhere ??= createServer(({ headers }, response) => {
    if (headers['x-key']) keysSeen++;
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' }).end('[{}]');
  })
    .on('connection', (socket) => socket.unref())
    .listen(0, '127.0.0.1')
    .unref();
  if (!elsewhere.listening) await once(elsewhere, 'listening');
  return `http://127.0.0.1:${elsewhere.address().port}`;
}

/**
 * Serves 130 trees at /servers/NAME in the manner of that server. /servers/elsewhere tells of a second origin, and
 * /servers/redirect leads to its `to`.
 */
export async function testServers(context, next) {
  const name = /^\/servers\/([\w-]+)$/.exec(context.path)?.[1];
  if (!name) return next();
  context.set('Cache-Control', 'no-store');
  if (name === 'redirect') return context.redirect(context.query.to);
  if (name === 'elsewhere') context.body = { origin: await otherOrigin(), keysSeen };
  if (!Object.hasOwn(SERVERS, name)) return;
  const link = (changes) => {
    const url = new URL(context.href);
    for (const [parameter, value] of Object.entries(changes)) url.searchParams.set(parameter, value);
    return url.href;
  };
  const { status = 200, headers = {}, body } = SERVERS[name](context.query, link, context.get('accept'));
  context.body = body;
  context.status = status;
  context.set(headers);
}

// Every name starts with "Item" and the id, which is how a row on screen is recognised. All patterns repeat within
// a few items, so that any stretch has the average height that its shape declares.

const HAS_SECOND_LINE = [false, true, true, false, false, true, false, true];
const TILE_HEIGHTS = [80, 160, 200, 100, 140, 180, 120];
const AUTHORS = ['Ada Byron', 'Grace Hopper', 'Alan Turing', 'Edsger Dijkstra', 'Barbara Liskov'];
const ROLES = ['Editor', 'Reader', 'Owner'];

const pick = (values, id) => values.at(id % values.length);
const nameOf = (id) => `Item ${id}`;
const withLines = (text, id) => (pick(HAS_SECOND_LINE, id) ? `${text}\nand more` : text);

const plain = (id) => ({ id, name: nameOf(id) });

const record = (id) => ({
  id,
  name: nameOf(id),
  author: pick(AUTHORS, id),
  initial: pick(AUTHORS, id)[0],
  role: pick(ROLES, id),
  date: `${(id % 28) + 1} March`,
  likes: (id * 37) % 1000,
  text: withLines(`A few words about number ${id}, as long as a short message is`, id),
  link: `#${id}`,
});

/** The text of a cell starts with the index of its column, by which it is recognised. */
function wide(id) {
  const item = plain(id);
  for (let index = 1; index < 500; index++) item[`c${index}`] = `${index}: ${(id * 7919 + index * 104_729) % 100_000}`;
  return item;
}

const MAKERS = {
  fixed: plain,
  measured: (id) => ({ id, name: withLines(nameOf(id), id) }),
  card: record,
  grid: plain,
  masonry: (id) => ({ id, name: nameOf(id), height: pick(TILE_HEIGHTS, id) }),
  table: record,
  wide,
  // No scene scrolls as far as the further columns, and ten million cells would take long to make.
  wider: wide,
  // Neither the id nor the score tells an item's place, and no two scores are the same.
  scores: (id) => ({ ...record(id), id: `key-${id}`, score: (id * 7919) % 1_000_003 }),
};

export function makeItems(shape, firstId, count) {
  const items = new Array(count);
  for (let place = 0; place < count; place++) items[place] = MAKERS[shape](firstId + place);
  return items;
}

const csvCell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

/** The URL of a file that holds the fields which a table shows. */
function makeFile(shape, count, format) {
  const fields = ['id', 'name', 'author', 'role', 'date', 'likes'];
  const lines = Array.from({ length: count }, (_, id) => {
    const item = MAKERS[shape](id);
    return format === 'csv' ? fields.map((field) => csvCell(item[field])).join() : JSON.stringify(item, fields);
  });
  return URL.createObjectURL(new Blob([format === 'csv' ? `${fields}\n${lines.join('\n')}` : `[${lines}]`]));
}

/** The cities as often as it takes, each time with another letter after their names, and with dates of ten years. */
function makePlaces(cities, count) {
  return Array.from({ length: count }, (_, place) => {
    const { name, country, admin1 } = cities[place % cities.length];
    const date = new Date(1.4e12 + ((place * 7919) % 5_000_011) * 63_000).toISOString();
    return { name: [name, 'abcdefghij'[Math.floor(place / cities.length)]].join(' '), country, admin1, date };
  });
}

/** Nests the items so that they are in order while all is open. Siblings share what is left evenly. */
function makeTree(shape, count, { width, roots = width, isFlat }) {
  const items = makeItems(shape, 0, count);
  const nest = (from, to, most, parent) => {
    const siblings = [];
    for (let at = from, size = Math.ceil((to - from) / most); at < to; at += size) {
      const children = nest(at + 1, Math.min(to, at + size), width, at);
      siblings.push(Object.assign(items[at], isFlat ? { parent } : children.length && { children }));
    }
    return siblings;
  };
  const tops = nest(0, count, roots, null);
  return isFlat ? items : tops;
}

/** The scene's `items`, its `src`, or its `adapter` with the `loading` options for it. */
export async function loadData({ shape, count, hasAdapter, format, isChat, tree }) {
  if (isChat) return {};
  if (tree) return { items: makeTree(shape, count, tree) };
  if (format) return { src: makeFile(shape, count, format) };
  if (shape === 'cities') {
    const items = await (await fetch('cities.json')).json();
    if (items.length !== count) throw new Error(`expected ${count} cities, found ${items.length}`);
    return { items };
  }
  if (shape === 'places') return { items: makePlaces(await (await fetch('cities.json')).json(), count) };
  if (!hasAdapter) return { items: makeItems(shape, 0, count) };
  const read = async ({ offset, limit }) => ({
    items: makeItems(shape, offset, Math.min(limit, count - offset)),
    total: count,
  });
  // By default nothing is read at the benchmark's speed, and only placeholders would be measured.
  return { adapter: { read }, loading: { cancelThreshold: 1000 } };
}

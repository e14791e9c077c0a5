// What a list should hold and show, worked out afresh each time from plain arrays.

/** Each name as it is written, and as a filter should find it. */
export const NAMES = { Ada: 'ada', Édith: 'edith', edgar: 'edgar', 'Lot 2': 'lot 2', 'Lot 10': 'lot 10', Zoë: 'zoe' };
/** Each price as it is written, and its amount. As text they would be in another order. */
export const PRICES = { '$1,200': 1200, $15: 15, $900: 900, '$15.50': 15.5, '$12,000': 12_000, $3: 3 };

const collator = new Intl.Collator('en', { numeric: true });
const COMPARATORS = {
  name: collator.compare,
  price: (one, other) => PRICES[one] - PRICES[other],
  size: (one, other) => one - other,
};

/** Blanks come last in both directions. */
function compareBy({ key, direction }, { [key]: one }, { [key]: other }) {
  if (one === null || other === null) return Number(one === null) - Number(other === null);
  return COMPARATORS[key](one, other) * (direction === 'asc' ? 1 : -1);
}

export const FILTERS = {
  none: { given: null, passes: () => true },
  word: { given: 'ED', passes: ({ name }) => NAMES[name].includes('ed') },
  words: { given: '1 lot', passes: ({ name }) => name === 'Lot 10' },
  nothing: { given: 'xyz', passes: () => false },
  predicate: { given: ({ size }) => size > 35, passes: ({ size }) => size > 35 },
};

export class Model {
  items = [];
  sorts = [];
  filter = FILTERS.none;
  #nextId = 1;

  constructor(settings) {
    this.settings = settings;
  }

  /** Filtered, then gathered in groups, then sorted inside each. */
  get shown() {
    const kept = this.items.filter(this.filter.passes);
    const groups = Map.groupBy(kept, ({ team }) => this.settings.isGrouped && team);
    const compare = (one, other) => this.sorts.map((sort) => compareBy(sort, one, other)).find(Boolean) ?? 0;
    return [...groups.values()].flatMap((group) => group.toSorted(compare));
  }

  /** Gives each of the fields an id. The items are frozen, since all lists share them. */
  make(fields) {
    return Object.freeze(fields.map((each) => Object.freeze({ id: this.#nextId++, ...each })));
  }

  /** Any number picks an item. Where there is none, the id is one that no item has. */
  idAt(number, items = this.items) {
    return items[number % items.length]?.id ?? -1;
  }

  /** Puts items before the one with this id, or at the end. */
  insert(items, beforeId) {
    const index = this.items.findIndex(({ id }) => id === beforeId);
    this.items = this.items.toSpliced(index < 0 ? this.items.length : index, 0, ...items);
  }

  update(id, changes) {
    this.items = this.items.map((item) => (item.id === id ? { ...item, ...changes } : item));
  }

  /** Returns the items that it removed, in the order of the ids. */
  remove(ids) {
    const removed = [...new Set(ids)].flatMap((id) => this.items.filter((item) => item.id === id));
    this.items = this.items.filter((item) => !removed.includes(item));
    return removed;
  }
}

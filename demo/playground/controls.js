const choice = (...options) => ({ options });
const number = (placeholder, min = 0) => ({ type: 'number', placeholder, min });
const text = (placeholder = '') => ({ type: 'text', placeholder });
const flag = { type: 'checkbox' };

/** Every attribute of the element. A placeholder, or the first of the options, is what holds without it. */
const SECTIONS = {
  Layout: {
    layout: choice('list', 'grid', 'masonry', 'table'),
    orientation: choice('vertical', 'horizontal'),
    columns: text('auto'),
    'min-column-width': number('240', 1),
    gap: number('0'),
    padding: text('0'),
    striped: choice('false', 'true', 'data', 'even', 'odd'),
    animated: flag,
  },
  'Groups and tables': {
    'group-by': text('a field'),
    'inline-headers': flag,
    'header-height': number('measured', 1),
    sortable: flag,
    checkboxes: flag,
    'movable-columns': flag,
    'open-details': text('some ids'),
  },
  Tree: {
    'tree-parent': text('a field'),
    'tree-children': text('a field'),
    'has-children': text('a field'),
    'expand-depth': number('0'),
    expanded: text('some ids'),
    'sticky-ancestors': flag,
  },
  'Filter and sort': {
    filter: text('some words'),
    'rank-matches': flag,
    findable: flag,
    'filter-from': text('an id'),
    'auto-highlight': flag,
    'clear-on-select': flag,
    'url-state': text('a prefix'),
    'item-text': text('what rows show'),
    'sort-by': text('a field desc, another'),
    lang: text('en'),
    'max-items': number('no limit', 1),
  },
  Sizes: {
    'item-height': text('measured, 40 or 25%'),
    'item-width': text('measured, 200 or 80%'),
    'estimated-height': number('', 1),
    'estimated-width': number('', 1),
  },
  Scrolling: {
    scroller: choice('self', 'page', 'parent'),
    scrollbar: choice('custom', 'native', 'none'),
    reverse: flag,
    follow: flag,
    snap: choice('none', 'start', 'center', 'end'),
    wheel: choice('native', 'any'),
    overscan: number('3'),
    recycle: flag,
    'restore-key': text(),
  },
  'Moving things': {
    reorderable: choice('false', 'true', 'manual'),
    'reorder-group': text('a name'),
  },
  'Selection and forms': {
    selection: choice('none', 'single', 'multiple'),
    interactive: flag,
    wrap: flag,
    'focus-on-click': flag,
    'prune-selection': flag,
    name: text(),
    value: text('an id'),
    required: flag,
    disabled: flag,
    'aria-label': text(),
    'aria-description': text(),
    'aria-invalid': choice('false', 'true'),
  },
  'Copy and print': {
    printable: flag,
    'print-limit': number('5000', 1),
  },
  Source: {
    src: text(),
    'items-path': text('found'),
    delimiter: text('found'),
    'header-line': number('found'),
    encoding: text('found'),
    'follow-links': flag,
    'next-from': text(),
    'keep-rows': flag,
    'total-path': text('found'),
    'next-path': text('found'),
    'previous-path': text('found'),
    'item-key': text('id'),
    'page-size': number('50', 1),
    items: text('a JSON array'),
  },
};

const isOneOf = (value, ...values) => values.includes(value);
const isPaged = ({ src = '', 'follow-links': followsLinks }) => src.includes('{') || followsLinks !== undefined;

/** The attributes that do something only beside others, with what they need. */
const CONDITIONS = [
  ['columns', 'a grid, a masonry or a table', ({ layout }) => layout],
  ['min-column-width', 'a grid or a masonry', ({ layout }) => isOneOf(layout, 'grid', 'masonry')],
  ['sortable checkboxes movable-columns', 'a table', ({ layout }) => layout === 'table'],
  ['inline-headers', 'group-by', (given) => given['group-by']],
  ['header-height', 'group-by or a table', (given) => given['group-by'] || given.layout === 'table'],
  ['item-width estimated-width', 'a horizontal list', ({ orientation }) => orientation],
  [
    'has-children expand-depth expanded sticky-ancestors',
    'tree-parent or tree-children',
    (given) => given['tree-parent'] ?? given['tree-children'],
  ],
  ['auto-highlight clear-on-select url-state', 'filter-from', (given) => given['filter-from']],
  ['reorder-group', 'reorderable', ({ reorderable }) => reorderable],
  ['prune-selection name value required', 'a selection', ({ selection }) => selection],
  ['keep-rows total-path next-path page-size', 'data that comes page by page', isPaged],
  ['filter rank-matches sort-by max-items', 'data that comes whole', (given) => !isPaged(given)],
  ['delimiter header-line', 'a CSV or TSV file', ({ src = '' }) => !src.endsWith('.json')],
];

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function controlFor([name, { options, ...properties }]) {
  const control = options
    ? create('select', { name }, ...options.map((option) => new Option(option)))
    : create('input', { name, ...properties });
  return create('label', {}, create('code', {}, name), control);
}

const controlsOf = (form) => [...form.querySelectorAll('[name]')];

export function addControls(form) {
  Object.entries(SECTIONS).forEach(([title, controls], place) => {
    const summary = create('summary', {}, title);
    form.append(create('details', { open: place < 2 }, summary, ...Object.entries(controls).map(controlFor)));
  });
}

function valueOf({ type, checked, value, selectedIndex }) {
  if (type === 'checkbox') return checked ? '' : undefined;
  return value === '' || selectedIndex === 0 ? undefined : value;
}

/** Disables the controls that would do nothing, and says why. They keep their values. */
export function disableIdleControls(form) {
  const given = Object.fromEntries(controlsOf(form).map((control) => [control.name, valueOf(control)]));
  for (const [names, need, isMet] of CONDITIONS) {
    for (const control of names.split(' ').map((name) => form.querySelector(`[name="${name}"]`))) {
      control.disabled = !isMet(given);
      control.parentNode.title = control.disabled ? `Needs ${need}` : '';
    }
  }
}

/** Returns each attribute's name with its value, which is `undefined` for one that is left out. */
export function readControls(form) {
  return controlsOf(form).map((control) => [control.name, control.disabled ? undefined : valueOf(control)]);
}

export function writeControls(form, attributes) {
  for (const control of controlsOf(form)) {
    if (control.type === 'checkbox') control.checked = control.name in attributes;
    else control.value = attributes[control.name] ?? control.options?.[0].value ?? '';
  }
}

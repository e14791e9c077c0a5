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
  Source: {
    src: text(),
    'items-path': text('found'),
    delimiter: text('found'),
    'header-line': number('found'),
    encoding: text('found'),
    'follow-links': flag,
    'keep-rows': flag,
    'total-path': text('found'),
    'next-path': text('found'),
    'item-key': text('id'),
    'page-size': number('50', 1),
    items: text('a JSON array'),
  },
};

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

/** Returns each attribute's name with its value, which is `undefined` for one that is left out. */
export function readControls(form) {
  return controlsOf(form).map(({ name, type, checked, value, selectedIndex }) => {
    if (type === 'checkbox') return [name, checked ? '' : undefined];
    return [name, value === '' || selectedIndex === 0 ? undefined : value];
  });
}

export function writeControls(form, attributes) {
  for (const control of controlsOf(form)) {
    if (control.type === 'checkbox') control.checked = control.name in attributes;
    else control.value = attributes[control.name] ?? control.options?.[0].value ?? '';
  }
}

import { createElement as element } from 'react';

const card = (item) =>
  element(
    'div',
    { key: item.id, className: 'row card' },
    element('div', { className: 'card-avatar' }, item.initial),
    element(
      'div',
      { className: 'card-line' },
      element('b', null, item.name),
      element('span', null, item.author),
      element('time', null, item.date),
    ),
    element('p', { className: 'card-text' }, item.text),
    element(
      'div',
      { className: 'card-line' },
      element('span', { className: 'card-tag' }, item.role),
      element('a', { href: item.link }, 'Open'),
      element('button', { type: 'button' }, `Like ${item.likes}`),
    ),
  );

export function reactRow(row) {
  const className = `row ${row}`;
  return row === 'card' ? card : (item) => element('div', { key: item.id, className }, item.name);
}

const CARDS = { 'min-column-width': 160, gap: 10, padding: 12 };
const CITY = ['<b>{{name}}, {{country}}</b>', '<div><small>{{lat}}, {{lng}}</small></div>'];

/** What the playground can show: the attributes to start from, and the lines of a card. */
export const DATA_SETS = {
  'Maps of towns': {
    attributes: {
      layout: 'masonry',
      ...CARDS,
      'min-column-width': 140,
      src: 'data/pictures.json',
      'aria-label': 'Maps',
    },
    lines: ['<img src="{{url}}" width="{{width}}" height="{{height}}" loading="lazy" alt="">', '<b>{{name}}</b>'],
  },
  '3,201 films': {
    attributes: { layout: 'masonry', ...CARDS, src: 'data/movies.json', 'aria-label': 'Films' },
    lines: [
      '<b>{{Title}}</b>',
      '<div data-if="Director">by {{Director}}</div>',
      '<div><small>{{Release Date}} {{Major Genre}}</small></div>',
    ],
  },
  '171,075 cities': {
    attributes: { layout: 'grid', ...CARDS, 'group-by': 'country', src: 'data/cities.json', 'aria-label': 'Cities' },
    lines: CITY,
  },
  'Cities, page by page': {
    attributes: { ...CARDS, src: 'data/cities/{page}.json', 'page-size': 200, 'aria-label': 'Cities' },
    lines: CITY,
  },
  Emoji: {
    attributes: {
      layout: 'grid',
      ...CARDS,
      'group-by': 'category',
      selection: 'multiple',
      src: 'data/emoji.json',
      'aria-label': 'Emoji',
    },
    lines: ['{{emoji}} {{label}}'],
  },
};

import { makeChat, openChat, timePages } from './chat.js';
import { makeItems } from './data.js';
import { absenceFault, coverageFault, namesFault, orderFault, placeFault, sortFault } from './faults.js';
import { afterPaint, rest, settle } from './frames.js';
import { KEYSTROKES, repeatEdit, timeFrames, watch } from './timed-actions.js';
import { grab } from './pointer.js';
import { PRINT_ACTIONS } from './printing.js';
import { columnAt, findScroller, findSidewaysScroller, rowsOnScreen } from './screen.js';

const PIXELS_A_FRAME = 120;
const WARM_UP_FRAMES = 15;
/** How many frames a subject may lag behind the scroll position. */
const LAG_FRAMES = 2;
const ADDED_COUNT = 10;
/** Items are added while the reader is some way down, where it matters that the view holds. */
const READING_INDEX = 100;
const MAX_WAITING_FRAMES = 60;
const MAX_JUMPS = 6;
const VISITED_COUNT = 20;
const WARM_UP_MOVES = 3;
const REKEYED_COUNT = 20;
const REMOVED_COUNT = 3000;
/** Points near the corners of a table's rows, clear of its scrollbars. */
const CORNERS = [15, 765].flatMap((x) => [48, 560].map((y) => [x, y]));

async function mountChat(scene, mount) {
  Object.assign(scene, { adapter: makeChat(scene.shape), loading: { cancelThreshold: Infinity, preloadAhead: 0 } });
  const { element } = mount();
  await openChat(Object.assign(element, { reverse: true }), scene);
  await rest();
  return element;
}

/** What is wrong with the screen: first in general, then by `findFault`, which gets the rows. */
function screenFault(scene, findFault, options) {
  const rows = rowsOnScreen(scene);
  return (
    coverageFault(rows, scene, options) ??
    (/cities|places|scores/.test(scene.shape) ? undefined : orderFault(rows, scene)) ??
    findFault?.(rows)
  );
}

const startFault = (scene, id, tolerance) => screenFault(scene, (rows) => placeFault(rows, id, tolerance));

function rootsFault(scene) {
  const rows = rowsOnScreen(scene);
  return rows.length === scene.items.length ? namesFault(rows, scene.items) : `shows ${rows.length} rows for the roots`;
}

function matchFault(rows, { isRanked }) {
  const matches = ({ text }) => {
    const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
    return plain[isRanked ? 'startsWith' : 'includes'](KEYSTROKES.at(-1));
  };
  if (!rows.every(matches)) return 'shows rows that do not match';
}

function currentMatchFault() {
  const [range] = CSS.highlights.get('vlist-current-match') ?? [];
  const { x, y, width, height } = range?.getBoundingClientRect() ?? {};
  if (!width || !document.elementFromPoint(x + width / 2, y + height / 2).contains(range.startContainer))
    return 'does not show the match';
}

/** The `act` and the `readings` of an action that takes its own. */
function taking(take) {
  let readings;
  return { act: async () => void (readings = await take()), readings: () => readings };
}

/** Items from all over, the first one among them. */
const spread = (items, count) =>
  Array.from({ length: count }, (_, place) => items[Math.floor((place * items.length) / count)]);

async function waitUntilRight(findFault, frames = MAX_WAITING_FRAMES) {
  for (let frame = 0, fault; (fault = findFault()); frame++) {
    if (frame === frames) throw new Error(fault);
    await afterPaint();
  }
}

/** Throws unless the item can be brought on screen. A jump into unmeasured rows may fall short, so it is repeated. */
async function reach(scene, jump, id) {
  let fault;
  for (let attempt = 0; attempt < MAX_JUMPS; attempt++) {
    jump();
    await settle();
    fault = absenceFault(rowsOnScreen(scene), id);
    if (!fault) return;
  }
  throw new Error(fault);
}

/** Mounts the list and waits for its rows, from `index` if one is given. */
async function open({ scene, mount }, index) {
  const list = mount();
  await waitUntilRight(() => screenFault(scene));
  await settle();
  if (index) {
    list.jumpTo(index, 'start');
    await waitUntilRight(() => startFault(scene, index, 1));
  }
  return list;
}

/** The pointer goes up and down in the middle of the view, and is in another gap in every other frame. */
async function dragging(context, pixelsAFrame) {
  const { scene, frames } = context;
  const list = await open(context);
  const scroller = findScroller();
  const hand = grab(16);
  let turn = 0;
  const dragFor = async (count) => {
    for (let frame = 0; frame < count; frame++) {
      hand.moveTo(140 + Math.abs((turn++ % 40) - 20) * 16);
      if (pixelsAFrame) scroller.scrollTop += pixelsAFrame;
      await afterPaint();
    }
  };
  await dragFor(WARM_UP_FRAMES);
  return {
    act: () => dragFor(frames),
    findFault: () => screenFault(scene),
    confirm() {
      hand.release();
      if (list.indexOf(0) <= (turn * pixelsAFrame) / scene.height) throw new Error('has not dragged the row');
    },
  };
}

/** Takes the first row to the middle of the list, after a few such moves that warm the code up. `prepare` gives the move. */
async function movingFar(context, prepare) {
  const { scene } = context;
  const list = await open(context);
  const middle = scene.count / 2;
  let act;
  for (let id = 0; id <= WARM_UP_MOVES; id++) {
    act?.();
    list.jumpTo(0, 'start');
    await settle();
    const goThere = async () => (list.jumpTo(middle, 'start'), settle());
    act = await prepare(list, id, goThere);
  }
  const findFault = () => (list.indexOf(WARM_UP_MOVES) === middle + 8 ? undefined : 'has not moved the row');
  return { act, findFault };
}

/**
 * Each action does its unmeasured preparation and then gives:
 * - `act`, the measured part;
 * - `findFault`, which tells what is still wrong on screen;
 * - optionally `readings`, which gives figures that the action has taken itself;
 * - optionally `confirm`, a further test that may move the view, and throws if it fails.
 */
export const ACTIONS = {
  ...PRINT_ACTIONS,

  mount: ({ scene, mount }) => ({ act: mount, findFault: () => startFault(scene, 0) }),

  read: ({ scene, mount }) => ({
    async act() {
      const loaded = new Promise((resolve) => addEventListener('load:end', resolve));
      mount();
      const { total } = (await loaded).detail;
      if (total !== scene.count) throw new Error(`has read ${total} items`);
    },
    findFault: () => startFault(scene, 0),
  }),

  /** The first list stays, out of the way, so that the second neither compiles code nor is credited with its memory. */
  async mountAgain(context) {
    await open(context);
    const first = document.getElementById('view');
    first.before(first.cloneNode());
    Object.assign(first, { id: '', className: 'earlier-view' });
    await settle();
    return ACTIONS.mount(context);
  },

  mountAndJump: ({ scene, mount, index }) => ({
    async act() {
      const list = mount();
      await settle();
      list.jumpTo(index, 'start');
    },
    findFault: () => startFault(scene, index),
  }),

  async scroll(context) {
    const { scene, frames, index = 0 } = context;
    await open(context, index);
    const scroller = findScroller();
    let distance = 0;
    // The position changes between frames, as a user's scrolling does, so that the change itself forces no layout.
    const scrollFor = async (count) => {
      for (let frame = 0; frame < count; frame++) {
        // A scaled list takes a move without a wheel for a drag of the thumb, which covers far more rows.
        if (scene.hasAdapter ?? scene.isScaled)
          scroller.dispatchEvent(new WheelEvent('wheel', { deltaY: PIXELS_A_FRAME }));
        scroller.scrollTop += PIXELS_A_FRAME;
        distance += PIXELS_A_FRAME;
        await afterPaint();
      }
    };
    const findFault = () =>
      startFault(scene, index + (distance / (scene.height + scene.gap)) * scene.lanes, 3 * scene.lanes);

    await scrollFor(WARM_UP_FRAMES);
    // A subject that drew only once scrolling stopped would otherwise look fast.
    await waitUntilRight(findFault, LAG_FRAMES);
    if (scene.timedFrames)
      return { ...taking(() => timeFrames(scroller, scene.timedFrames, () => scrollFor(1))), findFault };
    return { act: () => scrollFor(frames), findFault };
  },

  /** Frames in which nothing happens, after a scroll has come to rest. */
  async idle(context) {
    await open(context);
    findScroller().scrollTop += PIXELS_A_FRAME;
    await settle(MAX_WAITING_FRAMES);
    return { act: () => settle(context.frames), findFault: () => screenFault(context.scene) };
  },

  async scrollSideways(context) {
    const { scene, frames } = context;
    await open(context);
    const scroller = findSidewaysScroller();
    let distance = 0;
    const scrollFor = async (count) => {
      for (let frame = 0; frame < count; frame++) {
        scroller.scrollLeft += PIXELS_A_FRAME;
        distance += PIXELS_A_FRAME;
        await afterPaint();
      }
    };
    const { width } = scene.columns[0];
    const isRightAt = ([x, y]) => columnAt(x, y) === Math.floor((distance + x) / width);
    const findFault = () => (CORNERS.every(isRightAt) ? undefined : 'does not show the right columns');

    await scrollFor(WARM_UP_FRAMES);
    await waitUntilRight(findFault, LAG_FRAMES);
    return { act: () => scrollFor(frames), findFault };
  },

  async append(context) {
    const { scene } = context;
    const list = await open(context, READING_INDEX);
    const added = makeItems(scene.shape, scene.count, ADDED_COUNT);
    const lastId = added.at(-1).id;
    return {
      act: () => list.append(added),
      findFault: () => startFault(scene, READING_INDEX, 1),
      confirm: () => reach(scene, () => list.jumpTo(lastId, 'end'), lastId),
    };
  },

  async prepend(context) {
    const { scene } = context;
    const list = await open(context, READING_INDEX);
    const added = makeItems(scene.shape, -ADDED_COUNT, ADDED_COUNT);
    return {
      act: () => list.prepend(added),
      // Some peers keep the scroll position instead of the reader's row. Both pass.
      findFault: () => startFault(scene, READING_INDEX, 1) && startFault(scene, READING_INDEX - ADDED_COUNT, 2),
      confirm: () => reach(scene, () => list.jumpTo(0, 'start'), added[0].id),
    };
  },

  async jumpToEnd(context) {
    const { scene } = context;
    const list = await open(context);
    const lastId = scene.count - 1;
    return {
      act: () => list.jumpTo(lastId, 'end'),
      findFault: () => screenFault(scene, (rows) => absenceFault(rows, lastId), { isAtEnd: true }),
    };
  },

  async sort(context) {
    const { scene } = context;
    const list = await open(context);
    return {
      act: () => list.sortBy('name'),
      findFault: () => screenFault(scene, (rows) => sortFault(rows, scene.items)),
    };
  },

  /** A quarter of the rows come to the top, and the others go anywhere. */
  async rekey(context) {
    const { scene } = context;
    const list = await open(context);
    const items = new Map(scene.items.map((item) => [item.id, item]));
    const changesOf = (turn) =>
      spread(scene.items.slice(turn), REKEYED_COUNT).map((_, place, picked) => {
        const item = picked[(place * 7) % REKEYED_COUNT];
        const score =
          place % 4 === 1 ? -(turn * REKEYED_COUNT + place) : ((item.score * 31 + 500_000) % 1_000_003) + 0.5;
        items.set(item.id, { ...item, score });
        return { ...item, score };
      });
    for (let turn = 0; turn < scene.warmUps; turn++) {
      list.update(changesOf(turn));
      await settle();
    }
    const changes = Array.from({ length: scene.turns ?? 1 }, (_, turn) => changesOf(scene.warmUps + turn));
    const expected = [...items.values()].sort((one, other) => one.score - other.score);
    return {
      async act() {
        for (const [turn, changed] of changes.entries()) {
          if (turn) await afterPaint();
          list.update(changed);
        }
      },
      findFault: () => screenFault(scene, (rows) => namesFault(rows, expected)),
    };
  },

  async remove(context) {
    const { scene } = context;
    const list = await open(context);
    const middle = scene.items.slice(scene.count / 2 - REMOVED_COUNT, scene.count / 2 + REMOVED_COUNT);
    const removed = spread(scene.isInMiddle ? middle : scene.items, REMOVED_COUNT);
    const gone = new Set(removed);
    const expected = scene.items.filter((item) => !gone.has(item));
    const countFault = () => (list.count() === expected.length ? undefined : `has ${list.count()} items left`);
    return {
      act: () => (scene.isSingly ? removed.forEach(({ id }) => list.removeOne(id)) : list.remove(removed)),
      findFault: () => screenFault(scene, (rows) => namesFault(rows, expected) ?? countFault()),
    };
  },

  async filter(context) {
    const { scene } = context;
    const list = await open(context);
    return {
      async act() {
        for (const query of KEYSTROKES) {
          list.filter(query);
          await afterPaint();
        }
      },
      findFault: () => screenFault(scene, (rows) => matchFault(rows, scene)),
    };
  },

  async find(context) {
    const { element } = await open(context);
    return {
      async act() {
        for (const query of KEYSTROKES) {
          element.find(query);
          await afterPaint();
        }
      },
      findFault: currentMatchFault,
    };
  },

  /** Goes to rows from all over, each of which has a match, by steps of a find or by jumps. */
  async visitMatches(context) {
    const { scene } = context;
    const visited = spread(scene.items, VISITED_COUNT + 1);
    for (const item of visited) item.name = 'The needle';
    const indexes = visited.slice(1).map((item) => scene.items.indexOf(item));
    const { element } = await open(context);
    if (!scene.isByJumps) element.find('the needle');
    await rest();
    return {
      async act() {
        for (const index of indexes) {
          if (scene.isByJumps) element.scrollToIndex(index, 'center');
          else element.findNext();
          await afterPaint();
        }
      },
      findFault: () =>
        element.querySelector(`[data-index="${indexes.at(-1)}"]`) ? screenFault(scene) : 'is not at the last row',
    };
  },

  /** Every row has a date, and so a hyphen. */
  async typeFind(context) {
    const { element } = await open(context);
    const viewport = element.shadowRoot.querySelector('[part=viewport]');
    viewport.dispatchEvent(new KeyboardEvent('keydown', { key: 'f', ctrlKey: true, bubbles: true }));
    const type = async () => {
      const counted = new Promise((resolve) => element.addEventListener('find:change', resolve));
      const field = element.shadowRoot.querySelector('[part=find-field]');
      Object.assign(field, { value: '-' }).dispatchEvent(new Event('input'));
      const { count } = (await counted).detail;
      if (count < context.scene.count) throw new Error(`has found ${count} matches`);
      await afterPaint();
    };
    return { ...taking(() => watch(type)), findFault: currentMatchFault };
  },

  /** Four keystrokes and two choices in a form, each until the rows and any counts are those of the search. */
  async facets(context) {
    const { scene } = context;
    await open(context);
    const [form, list] = [document.getElementById('controls'), document.querySelector('v-list')];
    const steps = [...KEYSTROKES.map((text) => ['text', text]), ['country', 'US'], ['admin1', 'CA']];
    const countFault = () => {
      const counts = [...form.elements.admin2.options].slice(1);
      if (!counts.length) return 'has no options';
      const { text } = form.elements.country.selectedOptions[0];
      return !scene.hasCounts || !text || text === `US (${list.total.toLocaleString()})` ? undefined : `counts ${text}`;
    };
    await waitUntilRight(countFault, 600);
    await rest();
    return {
      async act() {
        for (const [name, value] of steps) {
          form.elements[name].value = value;
          form.elements[name].dispatchEvent(new Event('input', { bubbles: true }));
          await list.updateComplete;
          await afterPaint();
        }
      },
      findFault: () =>
        list.total && list.items.every(({ admin1 }) => admin1 === 'CA') ? countFault() : 'is not filtered',
    };
  },

  /** Each key comes as soon as the result of the one before has been painted. */
  async typeSearch(context) {
    const scene = Object.assign(context.scene, { hasSearchField: true });
    const list = await open(context);
    const typeAll = async () => {
      for (const query of KEYSTROKES) {
        (list.type ?? list.filter)(query);
        await list.done?.();
        await afterPaint();
      }
    };
    return { ...taking(() => watch(typeAll)), findFault: () => screenFault(scene, (rows) => matchFault(rows, scene)) };
  },

  async clickHeader(context) {
    const scene = Object.assign(context.scene, { isSortable: true });
    const { clickedKey = 'name', items } = scene;
    const list = await open(context);
    const sort = async () => {
      list.headerOf(clickedKey).click();
      await list.done?.();
      await afterPaint();
    };
    const dateFault = ([first]) =>
      namesFault([first], [items.reduce((least, item) => (item.date < least.date ? item : least))]);
    const findFault = (rows) => (clickedKey === 'name' ? sortFault(rows, items) : dateFault(rows));
    return { ...taking(() => watch(sort)), findFault: () => screenFault(scene, findFault) };
  },

  async repeatEdit({ scene, mount }) {
    const { element } = mount();
    await element.updateComplete;
    await settle();
    const findFault = () => (rowsOnScreen(scene).length ? undefined : 'shows no rows');
    return { ...taking(() => repeatEdit(element, scene)), findFault };
  },

  async scrollChat({ scene, frames, mount }) {
    await mountChat(scene, mount);
    const scroller = findScroller();
    const scrollFor = async (count) => {
      for (let frame = 0; frame < count; frame++) {
        scroller.scrollTop += PIXELS_A_FRAME;
        await afterPaint();
      }
    };
    await scrollFor(WARM_UP_FRAMES);
    return { act: () => scrollFor(frames), findFault: () => screenFault(scene) };
  },

  async receivePages({ scene, mount }) {
    const element = await mountChat(scene, mount);
    return { ...taking(() => timePages(element, scene)), findFault: () => screenFault(scene) };
  },

  drag: (context) => dragging(context, 0),
  dragAndScroll: (context) => dragging(context, PIXELS_A_FRAME),

  moveFar: (context) =>
    movingFar(context, async (list, id, goThere) => {
      await goThere();
      return () => list.move(id, context.scene.count / 2 + 9);
    }),

  dropFar: (context) =>
    movingFar(context, async (list, id, goThere) => {
      const hand = grab(16);
      hand.moveTo(9 * context.scene.height + 4);
      await goThere();
      return hand.release;
    }),
  mountTree: ({ scene, mount }) => ({
    act: mount,
    findFault: () => (scene.tree.isOpen ? startFault(scene, 0) : rootsFault(scene)),
  }),

  async expandAll({ scene, mount }) {
    const list = mount();
    await waitUntilRight(() => rootsFault(scene));
    await settle();
    const lastId = scene.count - 1;
    return {
      act: () => list.expandAll(),
      findFault: () => startFault(scene, 0),
      confirm: () => list.jumpTo && reach(scene, () => list.jumpTo(lastId, 'end'), lastId),
    };
  },

  async toggleBranch(context) {
    const { scene } = context;
    const { method, id } = scene;
    const list = await open(context);
    if (method === 'expand') list.collapse(id);
    await settle();
    const closedFault = () =>
      rowsOnScreen(scene).some((row) => row.id === id + 1) ? 'has not closed the branch' : undefined;
    return { act: () => list[method](id), findFault: method === 'expand' ? () => startFault(scene, 0) : closedFault };
  },

  async selectAll(context) {
    const { scene } = context;
    const list = await open(context);
    const isMarked = ({ element }) => element.closest('[aria-selected="true"]');
    const selectionFault = (rows) =>
      rows.every(isMarked) && list.countSelected() === scene.count ? undefined : 'leaves items unselected';
    return { act: () => list.selectAll(), findFault: () => screenFault(scene, selectionFault) };
  },
};

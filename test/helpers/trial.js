import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount, sized, sizedAcross } from './lists.js';
import { animationsOf, finish } from './motion.js';
import { add, frames, until } from './page.js';
import { expectAligned, expectSound, hold, rowAt, rowById, rowsOf, viewOf, viewportOf, visibleRows } from './view.js';

export const ATTRIBUTES = {
  layout: ['list', 'grid', 'masonry', 'table'],
  columns: [2, 3],
  gap: [0, 8],
  overscan: [0, 3],
  itemHeight: [null, 100, (index, context, item) => (item?.size ?? 40) + 20],
  padding: [0, 20],
  inlineHeaders: [false, true],
  selection: ['none', 'multiple'],
  scrollbar: ['custom', 'native'],
  groupBy: [null, 'group'],
  reverse: [false, true],
  animated: [false, true],
  findable: [false, true],
  reorderable: [false, true],
  printable: [false, true],
};

/** Where and along which axis the list scrolls. One holds for a whole sequence. */
export const SURROUNDINGS = ['self', 'scaled', 'page', 'horizontal', 'leftward'];

/** The number of children on each page that `next-from` reads. */
const LINKED_PAGE = 40;

/** A list under test beside its model: the plain array that it should show. */
class Trial {
  nextId = 100_000;
  pending = [];
  /** The alignment of the last jump, until a scroll ends it. */
  jump = 'start';

  constructor(count, surroundings) {
    this.isOnPage = surroundings === 'page';
    this.isHorizontal = surroundings === 'horizontal' || surroundings === 'leftward';
    this.sign = surroundings === 'leftward' ? -1 : 1;
    this.model = makeItems(count).map((item) => ({ ...item, group: `${Math.floor(item.id / 20)}` }));
  }

  /** Each read is answered, when a step says so, from the model as it was when it was asked. */
  read = ({ offset, limit }) => {
    const page = { items: this.model.slice(offset, offset + limit), total: this.model.length };
    return new Promise((resolve, reject) => this.pending.push({ answer: () => resolve(page), reject }));
  };

  /** The children on one page of an archive, and its link to the next. */
  markupOf(page, attributes = '') {
    const draw = this.isHorizontal ? sizedAcross : sized;
    const children = this.model
      .slice(page * LINKED_PAGE, (page + 1) * LINKED_PAGE)
      .map((item) => draw(item).replace('<div', `<div id="${item.id}" data-group="${item.group}"`));
    const isLast = (page + 1) * LINKED_PAGE >= this.model.length;
    return `<div><v-list id="archive" next-from="#older" ${attributes}>${children.join('')}</v-list>
      ${isLast ? '' : `<a id="older" href="/archive/${page + 1}" style="position:fixed">Older</a>`}</div>`;
  }

  fetch = (url) =>
    new Promise((resolve, reject) => {
      const answer = async () => (resolve(new Response(this.markupOf(Number(url.split('/').at(-1))))), frames(1));
      this.pending.push({ answer, reject });
    });

  /** An archive has the first items, each once, and the rest for a reader who reads on. */
  async expectArchive(readsOn) {
    const { element, model } = this;
    if (readsOn) {
      await until(() => {
        element.scrollToEnd();
        element.retry();
        for (const { answer } of this.pending.splice(0)) answer();
        return element.total >= model.length;
      });
    }
    expect(element.allItems.map(({ id }) => Number(id))).to.eql(model.slice(0, element.total).map(({ id }) => id));
  }

  get scroller() {
    return this.isOnPage ? document.scrollingElement : viewportOf(this.element);
  }

  get scrolled() {
    return this.isHorizontal ? this.scroller.scrollLeft * this.sign : this.scroller.scrollTop;
  }

  /** An attribute as a property and a value that suit the axis. */
  settingOf([name, value]) {
    if (!this.isHorizontal) return [name, value];
    return [name === 'itemHeight' ? 'itemWidth' : name, value === 'table' ? 'list' : value];
  }

  /** Places are checked as they are at rest. */
  async endAnimations() {
    if (animationsOf(this.element).length) await finish(this.element);
  }

  indexAt(share) {
    return Math.floor(share * this.model.length);
  }

  /** Most edits are in or just around the view, where they matter. */
  indexToEdit(share) {
    const top = visibleRows(this.element)[0]?.index ?? 0;
    const index = share < 0.7 ? top - 10 + Math.floor(share * 30) : this.indexAt((share - 0.7) / 0.3);
    return Math.max(0, Math.min(index, this.model.length - 1));
  }

  isAtAnEnd() {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.scroller;
    const range = this.isHorizontal ? scrollWidth - clientWidth : scrollHeight - clientHeight;
    const indexes = visibleRows(this.element).map(({ index }) => index);
    const showsAnEnd = indexes.includes(0) || indexes.includes(this.element.total - 1);
    return showsAnEnd || this.scrolled < 1 || this.scrolled > range - 1;
  }

  /** Whether a masonry tile is in a lane that may reach its group's start before the others, and wait for them there. */
  mayRest({ index, cross }) {
    const { element, model } = this;
    if (element.layout !== 'masonry' || !element.groupBy) return false;
    const first = model.findIndex(({ group }) => group === model[index].group);
    if (!rowAt(element, first)) return false;
    const { placeOf } = viewOf(element);
    const places = rowsOf(element)
      .filter((row) => model[row.dataset.index]?.group === model[index].group)
      .map(placeOf);
    const topOf = (tiles) => Math.min(...tiles.map(({ start }) => start));
    return topOf(places.filter((place) => place.cross === cross)) > topOf(places) + 1;
  }

  /** Runs a change that the reader did not make: one of the items at the top stays, unless an end of the list forbids. */
  async keepingPlace(change, survives = () => true) {
    const { element } = this;
    const rows = this.isAtAnEnd() ? [] : visibleRows(element).filter(({ id }) => id && survives(Number(id)));
    // What the reader sees begins below a stuck header.
    const stuck = element.querySelector('.vlist-sticky-header');
    const edge = stuck ? viewOf(element).placeOf(stuck).size : 0;
    const atTop = rows.filter(({ start }) => start < (rows.find((row) => row.start > edge - 1) ?? rows[0]).start + 1);
    const headers = `${element.groupBy} ${element.inlineHeaders}`;
    const isWaiting = visibleRows(element).some(({ id }) => !id);
    await change();
    await frames(1);
    await this.endAnimations();
    // Until the reader scrolls, a jump holds its item instead: at the centre, at the end, as it loads, or clear of a
    // new sticky header.
    const holdsJump =
      this.jump && (this.jump !== 'start' || isWaiting || headers !== `${element.groupBy} ${element.inlineHeaders}`);
    if (!rows.length || this.isAtAnEnd() || holdsJump) return;
    const stays = (row) => {
      try {
        hold(element, [row])();
        return true;
      } catch {
        // An item that shrank past the edge of the view keeps its share in view instead.
        const drawn = rowById(element, row.id);
        return row.start < 0 && !!drawn && viewOf(element).placeOf(drawn).size <= -row.start + 0.5;
      }
    };
    expect(atTop.some(stays), `one of ${JSON.stringify(rows.slice(0, 3))} stays`).to.equal(true);
  }
}

const STEPS = {
  async scroll(trial, distance) {
    const { element } = trial;
    const rows = visibleRows(element).filter((row) => row.id && !(distance < 0 && trial.mayRest(row)));
    const check = rows.length && Math.abs(distance) <= 150 && !trial.isAtAnEnd() && hold(element, rows.slice(0, 1));
    const { scrolled, scroller } = trial;
    // In a scaled list, a move with no wheel behind it is a drag of the thumb.
    if (element.config.scale && check) scroller.dispatchEvent(new WheelEvent('wheel', { deltaY: distance }));
    scroller.scrollBy(trial.isHorizontal ? { left: distance * trial.sign } : { top: distance });
    if (scrolled !== trial.scrolled) trial.jump = undefined;
    await frames(1);
    if (check && !trial.isAtAnEnd() && visibleRows(element).every(({ id }) => id)) check(distance);
  },
  async jump(trial, share, align) {
    const { element } = trial;
    const index = trial.indexAt(share);
    element.scrollToIndex(index, align);
    trial.jump = align;
    const header = element.querySelector('.vlist-group-header')?.getBoundingClientRect().height;
    if (index < element.total && !trial.isAtAnEnd() && !element.groupBy) expectAligned(element, index, align, header);
  },
  async jumpToId(trial, share) {
    const { element, model } = trial;
    const index = trial.indexAt(share);
    expect(await element.scrollToId(model[index]?.id ?? 'none', 'start')).to.equal(index < model.length);
    if (index >= model.length) return;
    trial.jump = 'start';
    if (!trial.isAtAnEnd() && !element.groupBy) expectAligned(element, index);
  },
  async find(trial, share) {
    const { element, model } = trial;
    const name = model[trial.indexAt(share)]?.name ?? 'nothing';
    const count = model.filter((item) => item.name.includes(name)).length;
    expect(element.find(name), `the matches of ${name}`).to.equal(count);
    trial.jump = 'center';
    await frames(1);
    if (count) expect(visibleRows(element).some(({ index }) => model[index].name.includes(name))).to.equal(true);
    element.clearFind();
  },
  print: (trial) =>
    trial.keepingPlace(() => {
      for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
    }),
  /** The content before the first item comes, changes its size or goes. */
  lead: (trial, size) =>
    trial.keepingPlace(() => {
      const { element } = trial;
      const lead =
        element.querySelector('[slot=start]') ?? Object.assign(document.createElement('div'), { slot: 'start' });
      lead.style[trial.isHorizontal ? 'width' : 'height'] = `${size}px`;
      if (!size) lead.remove();
      else if (!lead.parentNode) element.append(lead);
    }),
  /** Moves an item before its neighbour in the same group. */
  swap(trial, share) {
    const index = trial.indexToEdit(share);
    const [one, other] = trial.model.slice(index, index + 2);
    if (!other || one.group !== other.group) return;
    trial.model = trial.model.toSpliced(index, 2, other, one);
    return trial.keepingPlace(
      () => trial.element.moveItems([other.id], one.id),
      (id) => id !== other.id,
    );
  },
  resize: (trial, width, height) =>
    trial.keepingPlace(() =>
      Object.assign(trial.element.style, { width: `${width}px`, height: trial.isOnPage ? '' : `${height}px` }),
    ),
  attribute: (trial, attribute) => trial.keepingPlace(() => Reflect.set(trial.element, ...trial.settingOf(attribute))),
  /** Content above the list takes a new height, and the page may ask for the position before the next frame. */
  above: (trial, height, asks) =>
    trial.keepingPlace(() => {
      trial.above.style.height = trial.isOnPage ? `${height}px` : '';
      if (asks) trial.element.getScrollPosition();
    }),
  hide: (trial) =>
    trial.keepingPlace(async () => {
      trial.element.hidden = true;
      await frames(1);
      trial.element.hidden = false;
    }),
  move: (trial) => trial.keepingPlace(() => add('<div></div>').append(trial.element)),
  detach: (trial) =>
    trial.keepingPlace(async () => {
      trial.element.remove();
      await frames(1);
      add('<div></div>').append(trial.element);
    }),
  insert: (trial, share, count) =>
    trial.keepingPlace(() => {
      const index = trial.indexToEdit(share);
      const items = makeItems(count, (trial.nextId += 100)).map((item) => ({
        ...item,
        group: trial.model[index]?.group,
      }));
      trial.model = trial.model.toSpliced(index, 0, ...items);
      trial.element.insertItems(index, items);
    }),
  remove(trial, share) {
    const { id } = trial.model[trial.indexToEdit(share)] ?? {};
    trial.model = trial.model.filter((item) => item.id !== id);
    return trial.keepingPlace(
      () => trial.element.removeItem(id),
      (other) => other !== id,
    );
  },
  grow: (trial, share, size) =>
    trial.keepingPlace(() => {
      const index = trial.indexToEdit(share);
      trial.model = trial.model.map((item, place) => (place === index ? { ...item, size } : item));
      trial.element.updateItem(index, { size });
    }),
  filter(trial, divisor) {
    trial.model = trial.model.filter(({ id }) => id % divisor).map((item) => ({ ...item }));
    return trial.keepingPlace(
      () => (trial.element.items = trial.model),
      (id) => id % divisor,
    );
  },
  /** Moves the groups from one on to the front. */
  rotate(trial, share) {
    const { model } = trial;
    const cut = Math.max(
      0,
      model.findIndex(({ group }) => group === model[trial.indexAt(share)].group),
    );
    trial.model = [...model.slice(cut), ...model.slice(0, cut)];
    return trial.keepingPlace(() => (trial.element.items = trial.model));
  },
  answer: (trial, share) =>
    trial.keepingPlace(() => trial.pending.splice(Math.floor(share * trial.pending.length), 1)[0]?.answer()),
  answerAll: (trial) => trial.keepingPlace(() => trial.pending.splice(0).forEach((read) => read.answer())),
  fail: (trial, share) =>
    trial.keepingPlace(() =>
      trial.pending.splice(Math.floor(share * trial.pending.length), 1)[0]?.reject(new Error('down')),
    ),
  reload(trial) {
    trial.model = trial.model.map((item) => ({ ...item, name: `${item.name}'` }));
    trial.element.reload();
  },
};

/** Plays steps on a new element, and checks it against the model after each. */
export async function play({ surroundings = 'self', isPaged, isLinked, count, start, attributes, steps }) {
  const trial = new Trial(count, surroundings);
  trial.above = add('<div></div>');
  const style = trial.isOnPage ? 'width:500px' : 'width:500px;height:400px';
  const common = `style="${style}" dir="${trial.sign < 0 ? 'rtl' : 'ltr'}"`;
  const { fetch } = window;
  if (isLinked) window.fetch = trial.fetch;
  const element = await mount(isLinked ? trial.markupOf(0, common) : `<v-list ${common}></v-list>`, {
    ...(isPaged ? { adapter: trial, pageSize: 20 } : !isLinked && { items: trial.model }),
    ...Object.fromEntries(attributes.map((attribute) => trial.settingOf(attribute))),
    scroller: trial.isOnPage ? 'page' : 'self',
    orientation: trial.isHorizontal ? 'horizontal' : 'vertical',
    template: isLinked ? undefined : trial.isHorizontal ? sizedAcross : sized,
    printLimit: 100,
    config: {
      table: { columns: [{ key: 'name', cell: isLinked ? (child) => child.textContent : sized }] },
      scale: surroundings === 'scaled' ? { maxSize: 6000 } : undefined,
    },
  });
  const parent = element.parentNode;
  trial.element = element;
  element.scrollToIndex(trial.indexAt(start));
  try {
    for (const [place, [name, ...values]] of steps.entries()) {
      try {
        await STEPS[name](trial, ...values);
        await element.updateComplete;
        await trial.endAnimations();
        const isLaned = element.layout === 'grid' || element.layout === 'masonry';
        expectSound(element, {
          slack: isLaned && element.groupBy ? Infinity : element.gap + (element.layout === 'grid' ? 90 : 1),
          limit: 400,
          text: !isLinked,
        });
        if (isLinked) await trial.expectArchive(place === steps.length - 1);
        else if (!isPaged)
          expect(JSON.stringify(element.items) === JSON.stringify(trial.model), 'the items').to.equal(true);
        for (const { index, id } of visibleRows(element))
          if (id && !isLinked) expect(element.getItemAt(index)).to.eql(trial.model[index]);
        expect(element.errors.filter(({ error }) => (error.cause ?? error).message !== 'down')).to.eql([]);
      } catch (error) {
        throw Object.assign(error, { message: `At step ${place} (${name}): ${error.message}` });
      }
    }
  } finally {
    element.remove();
    trial.above.remove();
    if (isLinked) parent.remove();
    window.fetch = fetch;
  }
}

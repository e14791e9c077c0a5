import { expect } from '@open-wc/testing';
import { withPage, withScale, withScrollbar } from 'v-list';
import { drag, emulateMedia, middleOf, moveMouse, press, still, touch, wheel } from '../helpers/input.js';
import {
  build,
  container,
  create,
  LAYOUTS,
  makeItems,
  record,
  sized,
  SIZINGS,
  virtualItems,
} from '../helpers/lists.js';
import { add, everyFrame, frames, isChromium, itInChromium, spy, until } from '../helpers/page.js';
import {
  allIn,
  expectAligned,
  expectSound,
  hold,
  indexesOf,
  placeOf,
  rowAt,
  viewOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

describe('steady scrolling', () => {
  itInChromium('draws its rows ahead in idle time', async () => {
    let isIdle = false;
    const drawn = { idle: 0, busy: 0 };
    const list = build({ item: { template: (item) => (drawn[isIdle ? 'idle' : 'busy']++, item.name) } });
    // The test says when the browser is idle, since a real one may never be.
    const waiting = [];
    spy(window, 'requestIdleCallback', (callback) => waiting.push(callback));
    for (let frame = 0; frame < 30; frame++) {
      if (frame === 15) Object.assign(drawn, { idle: 0, busy: 0 });
      viewportOf(list).dispatchEvent(new WheelEvent('wheel', { deltaY: 60 }));
      viewportOf(list).scrollTop += 60;
      await frames(1);
      expectSound(list);
      isIdle = true;
      for (const callback of waiting.splice(0)) callback();
      isIdle = false;
    }
    expect(drawn.idle).to.be.above(drawn.busy);
  });
});

/** Turns the wheel, and checks that the rows moved by just what the browser scrolls for it. */
async function tick(list, direction, distance = 120) {
  const check = hold(list);
  await wheel(viewportOf(list), direction * distance);
  check(direction * distance);
  expectSound(list);
}

async function wheelToEnd(list, direction, isThere) {
  for (let ticks = 0; ticks < 200 && !isThere(); ticks++) await tick(list, direction);
}

for (const layout of LAYOUTS) {
  for (const sizing of SIZINGS) {
    describe(`a jump in a ${sizing} ${layout}`, () => {
      for (const [name, { dir, ...config }] of Object.entries({
        vertical: {},
        horizontal: { orientation: 'horizontal' },
        'right to left': { orientation: 'horizontal', dir: 'rtl' },
        scaled: { scale: { maxSize: 8000 } },
        'page-scrolled': { page: {} },
      })) {
        it(`is exact at once and holds, ${name}`, async () => {
          const box = container(`width:400px;direction:${dir};${config.page ? 'margin:900px 0' : 'height:400px'}`);
          const list = create(layout, sizing, { container: box, ...config });
          for (const [index, align] of [
            [1234, 'start'],
            [77, 'end'],
            [1900, 'center'],
            [1890, 'start'],
          ]) {
            list.scrollToIndex(index, align);
            expectAligned(list, index, align);
            await everyFrame(
              () => (expectAligned(list, index, align), expectSound(list)),
              () => {},
              2,
            );
          }
        });
      }
    });
  }
}

describe('a jump', () => {
  it('to the nearest edge moves as little as it can', () => {
    const list = build();
    const positions = [5, 30, 25, 10].map((index) => (list.scrollToIndex(index, 'nearest'), list.getScrollPosition()));
    expect(positions).to.eql([0, 840, 840, 400]);
  });

  it('stops at the ends, or wraps round if asked', () => {
    const positions = (list) => [1005, -990].map((index) => (list.scrollToIndex(index), list.getScrollPosition()));
    expect(positions(build())).to.eql([39_600, 0]);
    expect(positions(build({ scroll: { wrap: true } }))).to.eql([200, 400]);
  });

  it('into an empty list waits for the items', () => {
    const list = build({ items: [] });
    list.scrollToIndex(300);
    list.setItems(makeItems(1000));
    expectAligned(list, 300);
  });

  it('holds while sizes settle, until the reader scrolls', async () => {
    const list = create('list', 'measured');
    list.scrollToIndex(800, 'end');
    await everyFrame(
      () => expectAligned(list, 800, 'end'),
      () => (rowAt(list, 798).firstChild.style.height = '150px'),
    );
    viewportOf(list).scrollTop += 10;
    await frames();
    const check = hold(list, visibleRows(list).slice(0, 1));
    await everyFrame(check, () => (rowAt(list, 798).firstChild.style.height = '30px'));
  });

  for (const layout of LAYOUTS) {
    it(`glides in a ${layout} without drawing the rows between, and lands exactly`, async () => {
      const drawn = new Set();
      const list = create(layout, 'measured', {
        items: makeItems(100_000),
        item: { template: (item) => (drawn.add(item.id), sized(item)) },
      });
      const [scrolls, idles] = [record(list, 'scroll'), record(list, 'scroll:idle')];
      list.scrollToIndex(90_000, { align: 'center', behavior: 'smooth', duration: 500 });
      await everyFrame(
        () => expectSound(list),
        () => until(() => idles.length),
      );
      expectAligned(list, 90_000, 'center');
      expect(scrolls.length).to.be.above(3);
      expect([...drawn].filter((id) => id > 100 && id < 89_000)).to.eql([]);
    });
  }

  for (const [name, stop] of Object.entries({
    cancelScroll: (list) => list.cancelScroll(),
    'the reader': (list) => (viewportOf(list).scrollTop += 30),
  })) {
    it(`stops gliding for ${name}`, async () => {
      const list = build();
      list.scrollToIndex(25, { behavior: 'smooth', duration: 3000 });
      await until(() => list.getScrollPosition() > 0);
      stop(list);
      const position = list.getScrollPosition();
      await frames(6);
      expect(list.getScrollPosition()).to.equal(position);
    });
  }

  itInChromium('is instant for a reader who prefers reduced motion', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const list = build();
    list.scrollToIndex(500, { behavior: 'smooth' });
    expectAligned(list, 500);
  });
});

for (const scroller of ['self', 'page']) {
  for (const [count, height] of [
    [2_000_000, 40],
    [1_000_000, undefined],
  ]) {
    describe(`${count} ${height ? 'fixed' : 'measured'} rows, scrolled by ${scroller === 'self' ? 'themselves' : 'the page'}`, () => {
      let list, native;
      const isAtStart = () => rowAt(list, 0) && placeOf(list, 0).start > -120;
      const isAtEnd = () => rowAt(list, count - 1) && placeOf(list, count - 1).end < viewOf(list).size + 120;
      beforeEach(() => {
        const isPage = scroller === 'page';
        const config = isPage ? { page: {}, container: container('margin:300px 0') } : { scrollbar: 'native' };
        list = create('list', 'measured', { items: virtualItems(count).items, item: { height }, ...config });
        native = isPage ? document.scrollingElement : viewportOf(list);
      });

      it('jump exactly, and then move by exactly a wheel tick', async () => {
        expect(native.scrollHeight).to.be.below(4_100_000);
        for (const index of [count / 2 + 1, count - 5000, 3333]) {
          list.scrollToIndex(index);
          expectAligned(list, index);
          if (height) expect(list.getScrollPosition()).to.equal(index * height);
          for (const direction of [1, -1, -1, -1]) await tick(list, direction);
        }
      });

      it('arrive exactly at both ends by wheel alone', async () => {
        list.scrollToIndex(40);
        await wheelToEnd(list, -1, isAtStart);
        await wheel(viewportOf(list), -1000);
        expect([native.scrollTop, placeOf(list, 0).start]).to.eql([0, scroller === 'page' ? 300 : 0]);
        list.scrollToIndex(count - 50);
        await wheelToEnd(list, 1, isAtEnd);
        await wheel(viewportOf(list), 1000);
        expect(viewOf(list).size - placeOf(list, count - 1).end).to.be.closeTo(scroller === 'page' ? 300 : 0, 1);
      });

      it('follow the native position through the whole list, however slowly it moves', async () => {
        const range = native.scrollHeight - native.clientHeight;
        for (const share of [0.25, 0.5, 0.5001, 0.5002, 0.9]) {
          native.scrollTop = range * share;
          await frames();
          expect(visibleRows(list)[0].index / count).to.be.closeTo(share, 0.005);
          if (share === 0.5) list.middle = visibleRows(list)[0].index;
          if (share === 0.5002)
            expect((visibleRows(list)[0].index - list.middle) / count).to.be.closeTo(0.0002, 0.00002);
        }
        native.scrollTop = range;
        await frames();
        expect(visibleRows(list).at(-1).index).to.equal(count - 1);
        native.scrollTop = 0;
        await frames();
        expect(visibleRows(list)[0].index).to.equal(0);
      });

      itInChromium('follow a drag of the native thumb steadily to both ends', async () => {
        await frames();
        const { right, bottom } =
          scroller === 'page' ? { right: innerWidth, bottom: innerHeight } : native.getBoundingClientRect();
        const path = [24, 40, 41, 42, 43, 100, 200, 300, bottom - 2].map((y) => [right - 7, y]);
        const tops = [];
        await drag(path, () => tops.push(visibleRows(list)[0].index));
        expect(tops).to.eql([...new Set(tops)].sort((one, other) => one - other));
        expect(visibleRows(list).at(-1).index).to.equal(count - 1);
        await drag([
          [right - 7, bottom - 24],
          [right - 7, 200],
          [right - 7, 1],
        ]);
        expect(visibleRows(list)[0].index).to.equal(0);
      });
    });
  }
}

describe('scrolling up into rows that were never measured', () => {
  for (const layout of LAYOUTS) {
    it(`moves a ${layout} by exactly the wheel's distance, and ends with row 0 at the top`, async () => {
      // The first rows, from which the estimate is learned, are unlike the rest.
      const items = makeItems(3000).map((item) => (item.id < 30 ? item : { ...item, size: item.size + 40 }));
      const list = create(layout, 'measured', { items });
      list.scrollToIndex(layout === 'list' ? 70 : 160);
      await wheelToEnd(list, -1, () => list.getScrollPosition() < 240);
      await wheel(viewportOf(list), -400);
      const lanes = Map.groupBy(visibleRows(list), (row) => row.cross);
      expect([...lanes.values()].map(([first]) => Math.round(first.start) + 0)).to.eql(
        layout === 'list' ? [0] : [0, 0, 0],
      );
      expectAligned(list, 0);
    });
  }

  itInChromium('writes no scroll position while a finger is down, and puts the thumb right afterwards', async () => {
    const list = create('list', 'measured');
    const viewport = viewportOf(list);
    list.scrollToIndex(1000);
    const writes = spy(viewport, 'scrollTo');
    await touch('touchStart', 100, 20);
    await touch('touchMove', 100, 60);
    for (let y = 110; y < 400; y += 50) {
      await frames();
      const check = hold(list);
      await touch('touchMove', 100, y);
      list.prependItems(makeItems(10, y * 100));
      await frames(3);
      check(-50);
    }
    await frames(20);
    expect(writes).to.eql([]);
    const check = hold(list);
    await touch('touchEnd');
    await everyFrame(check, () => until(() => Math.abs(viewport.scrollTop - list.getScrollPosition()) < 1));
  });

  it('cancels no wheel event, unless the wheel is switched off', async () => {
    const positions = [];
    for (const isOn of [true, false]) {
      const list = build({ scroll: { wheel: isOn } }, withScale({ maxSize: 5000 }));
      await frames();
      await wheel(viewportOf(list), 120);
      positions.push(list.getScrollPosition());
      list.element.parentNode.remove();
    }
    expect(positions).to.eql([120, 0]);
  });
});

describe('a list that outgrows the browser', () => {
  it('reports one error that names withScale', async () => {
    const list = build({ items: virtualItems(2_000_000).items });
    list.scrollToIndex(1000);
    await frames();
    expect(list.errors.map(({ error }) => /withScale/.test(error.message))).to.eql([true]);
    expectAligned(list, 1000);
  });

  it('is the only kind that withScale changes', () => {
    expect(viewportOf(build({}, withScale())).scrollHeight).to.equal(40_000);
  });

  it('reaches its true ends by Home and End, and moves by a key as by a wheel', async () => {
    const list = create('list', 'measured', { items: virtualItems(1e9).items, interactive: false });
    viewportOf(list).focus();
    await press('End');
    expectAligned(list, 1e9 - 1, 'end');
    list.scrollToIndex(5e8);
    const before = list.getScrollPosition();
    await press('PageDown');
    await until(() => list.getScrollPosition() > before);
    await still(() => viewportOf(list).scrollTop);
    expect(list.getScrollPosition() - before).to.be.within(300, 400);
    await press('Home');
    expectAligned(list, 0);
  });
});

describe('a page-scrolled list', () => {
  for (const layout of LAYOUTS) {
    it(`keeps the place in a ${layout} when a banner above it grows and shrinks`, async () => {
      const banner = add('<div style="height:100px"></div>');
      const list = create(layout, 'measured', { page: {} });
      scrollTo(0, 3000);
      await frames();
      const check = hold(list);
      for (const height of [1300, 20])
        await everyFrame(
          () => (check(), expectSound(list)),
          () => (banner.style.height = `${height}px`),
        );
    });
  }

  it('keeps the place when the position is asked for between a change above it and the next frame', async () => {
    add('<style>html { overflow-anchor: none }</style>');
    const banner = add('<div style="height:100px"></div>');
    const list = create('list', 'measured', { page: {} });
    scrollTo(0, 3000);
    await frames();
    const position = list.getScrollPosition();
    await everyFrame(hold(list), () => {
      banner.style.height = '400px';
      expect(list.getScrollPosition()).to.be.closeTo(position, 1);
    });
  });

  it('leaves the page alone while its start is in view', async () => {
    const banner = add('<div style="height:100px"></div>');
    const list = build({ container: container(''), scroll: { element: window } });
    banner.style.height = '300px';
    list.prependItems(makeItems(3, 5000));
    await frames();
    expect([scrollY, placeOf(list, 0).start, list.getScrollPosition()]).to.eql([0, 300, 0]);
  });

  it("lands inside the scroll padding, by default the page's, and instantly under smooth scrolling", () => {
    add('<style>html { scroll-padding: 50px 0 10%; scroll-behavior: smooth }</style>');
    const [own, given] = [{}, { scrollPadding: { top: () => 80, bottom: 5 } }].map((config) =>
      build({ container: container('') }, withPage(config)),
    );
    for (const [list, top, bottom] of [
      [own, 50, innerHeight / 10],
      [given, 80, 5],
    ]) {
      list.scrollToIndex(500);
      expectAligned(list, 500, 'start', top);
      expectSound(list);
      list.scrollToIndex(700, 'end');
      expect(placeOf(list, 700).end).to.be.closeTo(innerHeight - bottom, 1);
    }
  });

  it('shares the page with others, whose changes out of view move nothing', async () => {
    const [above, middle, below] = [0, 1, 2].map(() => create('list', 'measured', { page: {}, items: makeItems(300) }));
    middle.scrollToIndex(150);
    await frames();
    await tick(middle, 1);
    expect(indexesOf(above).length + indexesOf(below).length).to.be.below(12);
    await everyFrame(hold(middle), () => [above, below].forEach((list) => list.appendItems(makeItems(50, 300))));
  });

  it('keeps its rows still when it grows during a scroll with a footer in view', async () => {
    const list = create('list', 'measured', { page: {}, items: makeItems(40) });
    add('<footer style="height:2000px">Footer</footer>');
    scrollTo(0, list.element.offsetHeight - 400);
    await frames();
    await tick(list, 1);
    await everyFrame(hold(list), () => list.appendItems(makeItems(20, 40)), 20);
    expectSound(list);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`runs sideways, ${direction}`, async () => {
      add(`<style>html { direction: ${direction} }</style>`);
      const list = create('grid', 'measured', {
        page: {},
        orientation: 'horizontal',
        container: container('height:300px'),
      });
      list.scrollToIndex(900);
      expectAligned(list, 900);
      await frames();
      const check = hold(list);
      scrollBy(direction === 'rtl' ? 100 : -100, 0);
      await frames();
      check(-100);
      expectSound(list);
    });
  }
});

describe('sustained scrolling', () => {
  for (const layout of LAYOUTS) {
    for (const distance of [70, -70]) {
      it(`by ${distance} px a frame keeps a ${layout} exact and whole, and leaves only the overscan at rest`, async () => {
        const list = create(layout, 'measured');
        list.scrollToIndex(1000);
        await frames();
        for (let frame = 0; frame < 20; frame++) {
          const check = hold(list);
          viewportOf(list).scrollTop += distance;
          await frames(1);
          check(distance);
          expectSound(list);
        }
        const lanes = layout === 'list' ? 1 : 3;
        const spanOf = (indexes) => indexes.at(-1) - indexes[0];
        await until(
          () => spanOf(indexesOf(list)) <= spanOf(visibleRows(list).map(({ index }) => index)) + 6 * lanes + 2,
        );
      });
    }
  }

  it('changes no row in most frames', async () => {
    let now = 0;
    spy(performance, 'now', () => now);
    const list = build();
    const observer = new MutationObserver(() => undefined);
    observer.observe(list.element, { subtree: true, childList: true, attributes: true });
    let changing = 0;
    for (let frame = 0; frame < 30; frame++, now += 16) {
      viewportOf(list).scrollTop += 60;
      list.getScrollPosition();
      if (observer.takeRecords().length) changing++;
      expectSound(list);
    }
    expect(changing).to.be.within(4, 10);
  });
});

describe('the custom scrollbar', () => {
  const partsOf = (list) => [allIn(list, '.vlist-scrollbar')[0], allIn(list, '.vlist-scrollbar-thumb')[0]];

  for (const [name, { dir, ...config }, end] of [
    ['down', {}, [394, 450]],
    ['rightward', { orientation: 'horizontal' }, [450, 394]],
    ['leftward', { orientation: 'horizontal', dir: 'rtl' }, [0, 394]],
  ]) {
    it(`drags ${name} steadily through a million rows, to both ends`, async () => {
      const box = container(`width:400px;height:400px;direction:${dir}`);
      const list = create('list', 'measured', { ...config, container: box, items: virtualItems(1e6).items });
      const start = middleOf(partsOf(list)[1]);
      const along = (share) => start.map((value, axis) => value + (end[axis] - value) * share);
      const tops = [];
      await drag(
        [0, 0.3, 0.31, 0.32, 0.6, 1].map(along),
        () => (tops.push(visibleRows(list)[0].index), expectSound(list)),
      );
      expect(tops).to.eql([...new Set(tops)].sort((one, other) => one - other));
      expectAligned(list, 999_999, 'end');
      await drag([middleOf(partsOf(list)[1]), along(0.5), along(0)]);
      expectAligned(list, 0);
    });
  }

  it('takes the place of the native one, goes to a click on its track, and lets the wheel through', async () => {
    const list = build({ scroll: { scrollbar: { minThumbSize: 50 } } }, withScrollbar());
    const [track, thumb] = partsOf(list);
    expect([viewportOf(list).clientWidth, thumb.offsetHeight]).to.eql([400, 50]);
    await drag([middleOf(track)]);
    expect(list.getScrollPosition()).to.equal(19_800);
    await wheel(track, 120);
    await until(() => list.getScrollPosition() === 19_920);
    expect(track.getBoundingClientRect().top).to.equal(0);
  });

  it('shows on scrolling and hovering, hides after its delay, and is absent where all fits', async () => {
    await moveMouse(700, 600);
    const list = build({}, withScrollbar({ autoHideDelay: 60, showOnViewportEnter: false }));
    const [track] = partsOf(list);
    const shows = () => getComputedStyle(track).opacity === '1';
    expect(shows()).to.equal(false);
    viewportOf(list).scrollTop = 100;
    await until(shows);
    await until(() => !shows());
    await moveMouse(390, 200);
    await frames(15);
    expect(shows()).to.equal(true);
    await moveMouse(200, 200);
    await until(() => !shows());
    list.setItems(makeItems(2));
    expect(track.offsetHeight).to.equal(0);
  });

  itInChromium('drags by touch', async () => {
    const list = build({}, withScrollbar({ autoHide: false }));
    await frames();
    await touch('touchStart', 394, 15);
    for (const y of [100, 200]) await touch('touchMove', 394, y);
    await until(() => list.getScrollPosition() === 19_800);
    expectSound(list);
    await touch('touchEnd');
  });

  it('is not there for a bare builder, which can hide the native one or keep its gutter', () => {
    const widths = [{}, { scrollbar: 'none' }, { gutter: 'stable' }].map(
      (scroll, place) => viewportOf(build({ scroll, items: makeItems(place < 2 ? 99 : 1) })).clientWidth,
    );
    expect(widths).to.eql([widths[0], 400, widths[0]]);
    if (isChromium) expect(widths[0]).to.be.below(400);
  });
});

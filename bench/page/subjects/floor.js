// The least that any virtual list must do: a ring of fixed rows, in which a row that comes round gets a new text and
// a new transform. It measures nothing, so where the scene's rows vary it shows their text at the average height.
import { VIEW_HEIGHT } from '../shapes.js';
import './floor.css';

export function mount(view, { items, height }) {
  const scroller = Object.assign(document.createElement('div'), { className: 'floor' });
  const content = scroller.appendChild(document.createElement('div'));
  const ring = Array.from({ length: Math.ceil(VIEW_HEIGHT / height) + 1 }, () => {
    const row = content.appendChild(Object.assign(document.createElement('div'), { className: 'row fixed' }));
    return { style: row.style, text: row.appendChild(new Text()), index: -1 };
  });

  // Added items are kept apart, so that the large array is never copied.
  const before = [];
  const after = [];
  const count = () => before.length + items.length + after.length;
  const itemAt = (index) =>
    before[index] ?? items[index - before.length] ?? after[index - before.length - items.length];

  function draw(position) {
    const first = Math.min(Math.floor(position / height), count() - ring.length);
    for (let index = first; index < first + ring.length; index++) {
      const row = ring[index % ring.length];
      if (row.index === index) continue;
      row.index = index;
      row.text.data = itemAt(index).name;
      row.style.transform = `translateY(${index * height}px)`;
    }
  }
  const resize = () => (content.style.height = `${count() * height}px`);

  resize();
  draw(0);
  scroller.addEventListener('scroll', () => draw(scroller.scrollTop));
  view.append(scroller);

  return {
    jumpTo: (index) => (scroller.scrollTop = index * height),
    append(added) {
      after.push(...added);
      resize();
    },
    prepend(added) {
      before.unshift(...added);
      for (const row of ring) row.index = -1;
      scroller.scrollTop += added.length * height;
      resize();
    },
  };
}

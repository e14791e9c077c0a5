import './v-list.js';

const list = document.querySelector('v-list');

for (const button of document.querySelectorAll('.toolbar button')) {
  button.addEventListener('click', () => {
    const pitch = list.itemWidth + list.gap;
    const first = Math.round(list.getScrollPosition() / pitch);
    const step = Math.max(1, Math.floor(list.clientWidth / pitch));
    list.scrollToIndex(Math.max(0, first + step * Number(button.value)), { behavior: 'smooth' });
  });
}

import './v-list.js';
import * as offline from './chat-offline.js';

const list = document.querySelector('v-list');
const newest = document.querySelector('.newest');
const notice = document.querySelector('.notice');
const { goTo, send } = document.forms;
const highlight = new CSSStyleSheet();
document.adoptedStyleSheets.push(highlight);
if (!list.src) list.adapter = { read: offline.read };

async function openLink() {
  const { hash } = location;
  const id = /^#m(\d+)$/.exec(hash)?.[1];
  notice.textContent = '';
  highlight.replaceSync(
    id ? `[data-id="${id}"] .message { outline: 2px solid var(--accent); outline-offset: 2px }` : '',
  );
  if (!id) return;
  const isFound = await list.scrollToId(id, 'center');
  if (!isFound && location.hash === hash) notice.textContent = `Message ${id} could not be found.`;
}

addEventListener('hashchange', openLink);
openLink();

goTo.addEventListener('submit', (event) => {
  event.preventDefault();
  history.pushState(null, '', `${location.pathname}#m${goTo.elements.number.valueAsNumber}`);
  openLink();
});

function goToNewest() {
  history.replaceState(null, '', location.pathname);
  openLink();
  list.scrollToEnd({ behavior: 'smooth' });
}

list.addEventListener('follow-change', ({ detail: { following, unseen } }) => {
  // A button that hides would drop the focus.
  if (following && newest.matches(':focus')) list.focus();
  newest.hidden = following;
  newest.textContent = unseen ? `${unseen} new` : 'Go to the newest';
});
newest.addEventListener('click', goToNewest);

async function post(text) {
  if (!list.src) return offline.post(text);
  const response = await fetch('/api/messages', { method: 'POST', body: text });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

async function typeOut({ id, text }) {
  const words = text.split(' ');
  for (let count = 1; count <= words.length; count++) {
    await new Promise((resolve) => setTimeout(resolve, 45));
    list.updateItemById(id, { text: words.slice(0, count).join(' ') });
  }
  // A screen reader hears the reply once, when it is whole.
  document.querySelector('.reply').textContent = text;
}

send.addEventListener('submit', async (event) => {
  event.preventDefault();
  const field = send.elements.question;
  const text = field.value;
  field.value = '';
  try {
    const [question, reply] = (await post(text)).items;
    list.appendItems([question, { ...reply, text: '…' }]);
    goToNewest();
    typeOut(reply);
  } catch {
    field.value ||= text;
    notice.textContent = 'Your message could not be sent. Try again.';
  }
});

import './v-list.js';
import { readHistory, streamReply } from './chat-bot.js';

const list = document.querySelector('v-list');
const form = document.querySelector('form');
let sentCount = 0;

// In a reversed list, each further page is older and goes on top.
list.adapter = { read: readHistory };

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const question = form.elements.question.value;
  const number = ++sentCount;
  form.elements.question.value = '';
  list.appendItems([
    { id: `question-${number}`, author: 'You', text: question },
    { id: `reply-${number}`, author: 'Film bot', text: '…' },
  ]);
  list.scrollToIndex(list.total - 1, 'end');

  let text = '';
  for await (const word of streamReply(question)) {
    text += word;
    list.updateItemById(`reply-${number}`, { text });
  }
  // A screen reader hears the reply once, when it is whole.
  document.querySelector('[role=status]').textContent = text;
});

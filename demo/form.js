import './v-list.js';

const form = document.querySelector('form');

// The lists need no script. This only shows what a server would get.
form.addEventListener('submit', (event) => {
  event.preventDefault();
  form.elements.sent.value = `Sent: ${new URLSearchParams(new FormData(form))}`;
});

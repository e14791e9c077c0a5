// `html` is passed in because v-list and the peers each load the copy of Lit that is installed beside them.

// Formatting would add text nodes between the elements, which the other forms of the card do not have.
// prettier-ignore
export const litCardContent = (html) => (item) =>
  html`<div class="card-avatar">${item.initial}</div><div class="card-line"><b>${item.name}</b><span>${item.author}</span><time>${item.date}</time></div><p class="card-text">${item.text}</p><div class="card-line"><span class="card-tag">${item.role}</span><a href=${item.link}>Open</a><button type="button">Like ${item.likes}</button></div>`;

// prettier-ignore
export const litRow = (html, row) => ({
  fixed: (item) => html`<div class="row fixed">${item.name}</div>`,
  measured: (item) => html`<div class="row measured">${item.name}</div>`,
  tile: (item) => html`<div class="row tile">${item.name}</div>`,
  card: (item) =>
    html`<div class="row card"><div class="card-avatar">${item.initial}</div><div class="card-line"><b>${item.name}</b><span>${item.author}</span><time>${item.date}</time></div><p class="card-text">${item.text}</p><div class="card-line"><span class="card-tag">${item.role}</span><a href=${item.link}>Open</a><button type="button">Like ${item.likes}</button></div></div>`,
})[row];

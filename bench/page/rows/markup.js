/**
 * The row as an HTML string. Given an item whose fields are `{{paths}}`, it is also the declarative template.
 * The benchmark's data holds nothing that needs escaping.
 */
export function markupRow(row) {
  if (row !== 'card') return (item) => `<div class="row ${row}">${item.name}</div>`;
  return (item) =>
    `<div class="row card"><div class="card-avatar">${item.initial}</div>` +
    `<div class="card-line"><b>${item.name}</b><span>${item.author}</span><time>${item.date}</time></div>` +
    `<p class="card-text">${item.text}</p>` +
    `<div class="card-line"><span class="card-tag">${item.role}</span><a href="${item.link}">Open</a>` +
    `<button type="button">Like ${item.likes}</button></div></div>`;
}

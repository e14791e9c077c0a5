// Stands in for a server: a bot that looks films up, and a made-up history of questions to it.
const loading = fetch('data/ranked-films.json').then((response) => response.json());
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function describe({ title, director, distributor, rating }) {
  const release = distributor ? `, was released by ${distributor}` : '';
  return `“${title}” was directed by ${director}${release}, and has ${rating} out of 10 on IMDb.`;
}

/** The cursor is the number of messages that have been read, counting back from the newest. */
export async function readHistory({ cursor = '0', limit }) {
  const [films] = await Promise.all([loading, pause(300)]);
  const end = Math.min(Number(cursor) + limit, films.length * 2);
  const items = [];
  for (let age = Number(cursor); age < end; age++) {
    const film = films[Math.floor(age / 2)];
    const [author, text] = age % 2 ? ['You', `Tell me about “${film.title}”.`] : ['Film bot', describe(film)];
    items.unshift({ id: `old-${age}`, author, text });
  }
  const hasMore = end < films.length * 2;
  return { items, hasMore, cursor: hasMore ? String(end) : undefined };
}

export async function* streamReply(question) {
  const query = question.trim().toLowerCase();
  const found = (await loading).filter(({ title, director }) => `${title} ${director}`.toLowerCase().includes(query));
  const reply = found.length
    ? `I found ${found.length}. ${found.slice(0, 3).map(describe).join(' ')}`
    : 'I found nothing. Try just a title, or the name of a director.';
  for (const word of reply.split(' ')) {
    await pause(45);
    yield `${word} `;
  }
}

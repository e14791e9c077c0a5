// What the chat's server knows: a made-up history of questions to a bot that looks films up.
const HISTORY_LENGTH = 100_000;
const LONGEST_PAGE = 200;
const LONGEST_TEXT = 500;

function describe({ title, director, distributor, rating }) {
  const release = distributor ? `, was released by ${distributor}` : '';
  return `“${title}” was directed by ${director}${release}, and has ${rating} out of 10 on IMDb.`;
}

function replyTo(question, films) {
  const query = question.toLowerCase();
  const found = films.filter(({ title, director }) => `${title} ${director}`.toLowerCase().includes(query));
  return found.length
    ? `I found ${found.length}. ${found.slice(0, 3).map(describe).join(' ')}`
    : 'I found nothing. Try just a title, or the name of a director.';
}

/** The ids count from 1. A cursor names its direction and the message that it starts beside, as in "before-120". */
export function createRoom(films) {
  const postedTexts = [];
  const lastId = () => HISTORY_LENGTH + postedTexts.length;

  function messageOf(id) {
    const film = films[Math.floor((id - 1) / 2) % films.length];
    const [author, text] = id % 2 ? ['You', `Tell me about “${film.title}”.`] : ['Film bot', describe(film)];
    return { id, author, text: postedTexts[id - HISTORY_LENGTH - 1] ?? text };
  }

  function pageFrom(start, length) {
    const [first, last] = [Math.max(1, start), Math.min(lastId(), start + length - 1)];
    return {
      items: Array.from({ length: Math.max(0, last - first + 1) }, (_, place) => messageOf(first + place)),
      cursor: first > 1 ? `before-${first}` : null,
      previousCursor: last < lastId() ? `after-${last}` : null,
    };
  }

  return {
    /** Gives nothing for a message that does not exist. */
    read({ around, cursor, limit }) {
      const length = Math.min(Number(limit) || 50, LONGEST_PAGE);
      if (around !== undefined) {
        const id = Number(around);
        return Number.isInteger(id) && id >= 1 && id <= lastId() ? pageFrom(id - (length >> 1), length) : undefined;
      }
      const [direction, id] = (cursor || `before-${lastId() + 1}`).split('-');
      return pageFrom(direction === 'after' ? Number(id) + 1 : Number(id) - length, length);
    },
    /** Gives the message and the reply to it, or nothing for an empty one. */
    post(text) {
      const question = text.trim().slice(0, LONGEST_TEXT);
      if (!question) return undefined;
      postedTexts.push(question, replyTo(question, films));
      return { items: pageFrom(lastId() - 1, 2).items };
    },
  };
}

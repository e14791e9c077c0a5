// Stands in for the server in a static copy of this site, which has none.
import { createRoom } from './chat-room.js';

let opening;

/** A file that has failed is asked for again. */
function openRoom() {
  opening ??= fetch('data/ranked-films.json')
    .then(async (response) => createRoom(await response.json()))
    .catch((error) => {
      opening = undefined;
      throw error;
    });
  return opening;
}

export const read = async (query) => (await openRoom()).read(query) ?? { items: [] };
export const post = async (text) => (await openRoom()).post(text);

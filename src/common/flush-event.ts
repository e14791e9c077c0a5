/** Sent to the parent of the rows when what a framework has been asked to draw cannot wait for its next turn. */
export const FLUSH_EVENT = 'vlist-flush';

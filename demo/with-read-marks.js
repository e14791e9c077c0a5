/** Marks the items that the reader has not opened with `data-unread`, and lets ] go to the next of those. */
export function withReadMarks() {
  return {
    name: 'withReadMarks',
    methods: ['isRead', 'markRead'],
    // Nothing in the config matters to it, so an element never has to set it up again.
    reads: () => [],
    setup({ extend, retain, update, model, cursor, renderer, emitter, methods, destroyHandlers }) {
      // By id, so that a mark follows its item through sorts, filters, edits and pages.
      const read = retain('readMarks', () => new Set());
      const isUnread = (index) => model.source.isLoaded(index) && !read.has(model.idAt(index));
      const markRead = (...ids) => update(() => ids.forEach((id) => read.add(id)));
      methods.set('isRead', (id) => read.has(id));
      methods.set('markRead', markRead);

      extend('rows', { decorate: ({ element, index }) => element.toggleAttribute('data-unread', isUnread(index)) });
      extend('input', {
        onKeydown(event) {
          if (event.key !== ']' || event.target.matches('input, textarea')) return;
          event.preventDefault();
          const next = model.source.findIndex((item, index) => index > cursor.index && isUnread(index));
          if (next >= 0) cursor.moveTo(next);
        },
      });
      extend('snapshot', {
        part: { name: 'readMarks', save: () => [...read], restore: (ids) => markRead(...(ids ?? [])) },
      });

      const onOpen = ({ index }) => markRead(model.idAt(index));
      destroyHandlers.push(emitter.on('item:click', onOpen), emitter.on('item:activate', onOpen), () => {
        for (const { element } of renderer.rows.values()) element.removeAttribute('data-unread');
      });
    },
  };
}

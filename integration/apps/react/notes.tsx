import { useState } from 'react';
import { VirtualList } from 'v-list/react';

/** Controlled inputs whose text is in the items, and a list inside each row. */
export function Notes() {
  const [notes, setNotes] = useState([{ id: 0, text: 'ad' }]);
  const [heard, setHeard] = useState('');
  return (
    <VirtualList
      id="notes"
      title={heard}
      items={notes}
      style={{ height: 150 }}
      onItemClick={({ item }) => setHeard((old) => `${old}outer ${item.id};`)}
    >
      {({ id, text }) => (
        <>
          <input value={text} onChange={({ target }) => setNotes([{ id, text: target.value }])} />
          <VirtualList items={[{ id: 'tag' }]} style={{ height: 50 }}>
            {(tag) => <b>{tag.id}</b>}
          </VirtualList>
        </>
      )}
    </VirtualList>
  );
}

import { lazy, Suspense } from 'react';
import { VirtualList } from 'v-list/react';
import { createContacts } from '../shared/contacts.js';
import { probe } from '../shared/probe.js';

const contacts = createContacts(5000);
const Late = lazy(async () => {
  await new Promise((resolve) => addEventListener('answer', resolve));
  return { default: ({ name }: { name: string }) => <p style={{ height: 40, margin: 0 }}>{name}</p> };
});

/** Rows that show nothing until they have loaded. */
export function Suspended() {
  return (
    <VirtualList id="suspended" items={contacts} style={{ height: 400 }} aria-invalid aria-busy={false}>
      {({ id, name }) => {
        probe.farthest = Math.max(probe.farthest, id);
        return (
          <Suspense fallback={null}>
            <Late name={name} />
          </Suspense>
        );
      }}
    </VirtualList>
  );
}

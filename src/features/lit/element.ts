import { render, type RootPart } from 'lit/html.js';
import type { Capability, Host, Share } from '../../contract/host.js';

export default {
  attach<T>({ element: host, renderable, list: earlierList }: Host<T>): Share<T> {
    /** A list that was there before this code has drawn stand-ins. */
    let isStale = !!earlierList;
    return {
      drawLit: (content) =>
        renderable(render, content, (element) => {
          // Lit keeps its state on the node that it renders before, so the row itself stays clean for the next item.
          const renderBefore = new Comment();
          let part: RootPart | undefined;
          const update = (next: unknown): void => void (part = render(next, element, { renderBefore, host }));
          element.replaceChildren(renderBefore);
          update(content);
          return { update, release: () => part?.setConnected(false) };
        }),
      afterSync(list) {
        if (isStale) list.refresh();
        isStale = false;
      },
    };
  },
} satisfies Capability;

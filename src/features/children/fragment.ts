import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, listen, windowOf } from '../../common/listen.js';
import { visitOf } from '../../common/visit.js';
import { decoded } from '../../reading/url-slots.js';

/** The browser cannot scroll to a child that is not drawn. This does it, for a URL's fragment and an invalid field. */
export function useRevealing(context: FeatureContext<Element>, host: HTMLElement): void {
  const { model, jumps, place, events, retain, extend } = context;
  const reveal = (target: Element | null | undefined, align: 'start' | 'nearest'): boolean => {
    const index = target && host.contains(target) ? model.source.findIndex((child) => !!child.contains?.(target)) : -1;
    if (index < 0) return false;
    jumps.toIndex(index, align);
    // The list itself may be out of view, and the target deep in a tall child.
    events.defer(() => target?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' }));
    return true;
  };
  const revealHash = (): boolean =>
    reveal(host.ownerDocument.getElementById(decoded(windowOf(host).location.hash.slice(1))), 'start');

  /** The URL's target may still be on its way. A reader who has moved the view comes first. */
  const arrival = retain<{ moves: number; isAnew?: boolean }>('vlist:fragment', () => ({ moves: place.moves }));
  const visitWithFragment = (): string | undefined =>
    windowOf(host).location.hash ? visitOf(windowOf(host)) : undefined;
  // So does a snapshot, unless a link to the fragment has been followed since it was taken.
  extend('snapshot', {
    part: { name: 'fragment', save: visitWithFragment, restore() {} },
    begin({ parts }) {
      const visit = visitWithFragment();
      arrival.isAnew = arrival.moves === place.moves && !!visit && parts?.fragment !== visit;
    },
  });
  const onClick = (event: MouseEvent): void => {
    const link = event.composedPath().find((node): node is HTMLAnchorElement => !!(node as HTMLAnchorElement).hash);
    const { href } = windowOf(host).location;
    // A link to the fragment that the URL has already, or one that a router takes, sends no `hashchange`.
    if (link?.href.split('#')[0] === href.split('#')[0])
      setTimeout(() => link?.href === windowOf(host).location.href && revealHash());
  };
  extend('frame', {
    onFrame() {
      if (arrival.isAnew) Object.assign(arrival, { moves: place.moves, isAnew: false });
      if (arrival.moves === place.moves) events.defer(() => arrival.moves === place.moves && revealHash());
    },
    connect: (): Cleanup[] => [
      listen(windowOf(host), 'hashchange', () => revealHash()),
      listen(host.ownerDocument, 'click', onClick),
      listen(
        host,
        'invalid',
        ({ target }) =>
          target === host.querySelector(':is(input,select,textarea):invalid') && reveal(target as Element, 'nearest'),
        { capture: true },
      ),
    ],
  });
}

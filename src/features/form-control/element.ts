import { listen } from '../../common/listen.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { referencesOf, setAttribute } from '../../core/render/dom.js';
import { updateName } from './name.js';

/** An id does not cross into a shadow root, so these go over as references, by these properties. */
const REFERENCES = {
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-details': 'ariaDetailsElements',
};

function passAriaOn(element: HTMLElement, viewport: HTMLElement): void {
  for (const [name, property] of Object.entries(REFERENCES))
    Reflect.set(viewport, property, element.hasAttribute(name) ? referencesOf(element, name) : null);
  for (const name of ['aria-invalid', 'aria-description'])
    setAttribute(viewport, name, element.getAttribute(name) ?? undefined);
}

/** What a label, `disabled`, `autofocus` and ARIA's states do on a built-in control. */
export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element } = host;
    let hasHadTurn = false;
    const focus = (): unknown => element.autofocus && !host.isDisabled && host.viewport?.focus();
    const block = (event: Event): void => {
      event.stopPropagation();
      if (event.type !== 'keydown') event.preventDefault();
    };
    const onToggle = (event: Event): unknown =>
      (event as ToggleEvent).newState === 'open' &&
      (event.target as Element).matches('dialog,[popover]') &&
      (event.target as Node).contains(element) &&
      focus();
    return {
      reads: () => [host.isDisabled],
      features: () => [
        {
          name: 'form control',
          setup({ dom, extend }) {
            const blocked = host.isDisabled ? (['mousedown', 'click', 'dblclick', 'keydown'] as const) : [];
            if (host.isDisabled) dom.viewport.blur();
            extend('frame', {
              connect: () => [
                listen(element.getRootNode(), 'toggle', onToggle, { capture: true }),
                ...blocked.map((name) => listen(dom.root, name, block, { capture: true })),
              ],
            });
          },
        },
      ],
      afterSync() {
        updateName(element, host.internals, host.viewport as HTMLElement);
        passAriaOn(element, host.viewport as HTMLElement);
        const { activeElement, body } = element.ownerDocument;
        const layer = element.closest('dialog,[popover]');
        if (!hasHadTurn && (activeElement === body || layer)) focus();
        hasHadTurn = true;
      },
    };
  },
} satisfies Capability;

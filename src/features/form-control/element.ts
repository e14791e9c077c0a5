import { builtIn } from '../../builder/built-in.js';
import { listen } from '../../common/listen.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { referencesOf, setAttribute } from '../../core/render/dom.js';
import type { FormControlProperties } from './definition.js';
import { nameOfControl } from './name.js';

/** An id does not cross into a shadow root, so these go over as references, by these properties. */
const REFERENCES = {
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
  'aria-details': 'ariaDetailsElements',
};

/** Gives the viewport, which holds the role, the name that the page gave the host. */
function updateName(host: HTMLElement, internals: ElementInternals, viewport: HTMLElement): void {
  const { text, elements } = nameOfControl(host, internals.labels, host);
  // The references follow changes of the text; the copy serves where references cannot leave a shadow root.
  viewport.ariaLabelledByElements =
    elements.length && !elements.some((element) => element.contains(host)) ? elements : null;
  if (text) viewport.setAttribute('aria-label', text);
}

function passAriaOn(element: HTMLElement, viewport: HTMLElement): void {
  for (const [name, property] of Object.entries(REFERENCES))
    Reflect.set(viewport, property, element.hasAttribute(name) ? referencesOf(element, name) : null);
  for (const name of ['aria-invalid', 'aria-description'])
    setAttribute(viewport, name, element.getAttribute(name) ?? undefined);
}

/** What a label, `disabled`, `autofocus` and ARIA's states do on a built-in control. */
export default {
  attach(host: Host<FormControlProperties>): FeatureController {
    const { element } = host;
    let hasHadTurn = false;
    const focus = (): unknown =>
      element.autofocus && !host.options.isDisabled && (host.services.pickerField?.() ?? host.viewport)?.focus();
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
      reads: () => [host.options.isDisabled],
      features: () => [
        builtIn({
          name: 'form control',
          phase: 'any',
          setup({ dom, extend }) {
            const blocked = host.options.isDisabled ? (['mousedown', 'click', 'dblclick', 'keydown'] as const) : [];
            if (host.options.isDisabled) dom.viewport.blur();
            extend('frame', {
              connect: () => [
                listen(element.getRootNode(), 'toggle', onToggle, { capture: true }),
                ...blocked.map((name) => listen(dom.root, name, block, { capture: true })),
              ],
            });
          },
        }),
      ],
      hostUpdated() {
        updateName(element, host.internals, host.viewport as HTMLElement);
        passAriaOn(element, host.viewport as HTMLElement);
        const { activeElement, body } = element.ownerDocument;
        const layer = element.closest('dialog,[popover]');
        if (!hasHadTurn && (activeElement === body || layer)) focus();
        hasHadTurn = true;
      },
    };
  },
} satisfies FeatureCode<FormControlProperties>;

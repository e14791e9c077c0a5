import type { FeatureContext } from '../../builder/context.js';
import { announceInput, setFieldText } from '../../common/field-input.js';
import { listen } from '../../common/listen.js';
import type { Host } from '../../contract/host.js';
import { isForInputMethod, isLocked } from './field.js';

/** For a list of several choices: a pick empties the field, and Backspace in the empty field drops the last choice. */
export function useClearOnSelect(context: FeatureContext<unknown>, host: Host): void {
  const { element } = host;
  const fields = (): HTMLInputElement[] => (host.services.searchFields?.() ?? []).filter((field) => !isLocked(field));

  const clear = (): void => {
    for (const field of fields().filter(({ value }) => value)) {
      setFieldText(field, '');
      announceInput(field);
    }
  };
  const onKeydown = (event: KeyboardEvent): void => {
    // A key that is held down stops at the start of the text.
    if (event.key !== 'Backspace' || event.repeat || event.defaultPrevented || isForInputMethod(event)) return;
    const field = fields().find((each) => each === event.target);
    const last = field && !field.value && !host.options.isDisabled ? host.list?.getSelected?.().at(-1) : undefined;
    if (last === undefined) return;
    host.list?.deselect?.(last);
    announceInput(element);
  };
  context.extend('frame', {
    connect: () => [
      // The element sends this only for the reader's own changes.
      listen(element, 'change', ({ target }) => target === element && clear()),
      listen(element.getRootNode(), 'keydown', onKeydown),
    ],
  });
}

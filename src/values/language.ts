import { ancestorsOf } from '../common/listen.js';

/** The nearest `lang` around an element, across shadow roots, if `Intl` takes it. */
export function languageOf(element: Element): string | undefined {
  const nearest = [element, ...ancestorsOf(element)].find((node) => (node as HTMLElement).lang) as
    HTMLElement | undefined;
  try {
    return Intl.getCanonicalLocales(nearest?.lang.replace('_', '-'))[0];
  } catch {
    return undefined;
  }
}

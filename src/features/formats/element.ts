import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import { ancestorsOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import { suggestion } from '../../common/suggestion.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import { displayText } from '../../values/field.js';
import { BUILT_IN } from '../../values/formats.js';
import { languageOf } from '../../values/language.js';
import type { Formatter } from '../../values/patterns.js';
import { remembering } from '../../values/remember.js';
import type { FormatsProperties } from './definition.js';
import { Kinds } from './kinds.js';

/** The name and the argument in such as `currency:USD`. A filter asks for each item. */
const partsOf = remembering((wish: string) => wish.split(/:(.*)/s).map((part) => part.trim()));

export default {
  attach(host: Host<FormatsProperties>): FeatureController {
    const { element } = host;
    const kinds = new Kinds(() => host.list?.refresh());
    const observer = new MutationObserver(() => host.changed('lang'));
    let locale: string | undefined;
    /** What formatted text was made with, once there is any. Rows drawn before this code came have left a gap for it. */
    let drawnWith: unknown[] | undefined = host.list && [];

    const watchLanguage = (): void => {
      for (const node of ancestorsOf(element)) observer.observe(node, { attributeFilter: ['lang'] });
    };

    const setup = (context: FeatureContext<unknown>): void => {
      kinds.context = context;
      context.extend('view', kinds.extension);
    };

    const format: Formatter = (value, field, wish, binding) => {
      if (!drawnWith) watchLanguage();
      drawnWith ??= kinds.context ? [locale, element.formats] : [];
      // This code may come while the list still waits for other code.
      if (!kinds.context) return '';
      const [name = '', argument] = partsOf(wish);
      const { formats } = element;
      const isOwn = !!formats && Object.hasOwn(formats, name);
      const text = displayText(value);
      const refuse = (reason: string): string => {
        host.warn(`the format "${name}" of "${field}"${reason}`);
        return text;
      };
      // The bar may be part of the name of a field that only this item lacks.
      if (!isOwn && !Object.hasOwn(BUILT_IN, name))
        return binding && kinds.of(binding).hasValues
          ? ''
          : refuse(` is not known.${suggestion(name, Object.keys({ ...BUILT_IN, ...formats }))}`);
      if (!text.trim()) return (name === 'default' && argument) || '';
      if (isOwn) return displayText(formats[name]?.(value, argument));
      try {
        return BUILT_IN[name]?.(text, argument, locale, (type) => kinds.of(field).readAs(value, type)) ?? text;
      } catch (error) {
        return refuse(` cannot be used (${(error as Error).message}).`);
      }
    };

    host.provide({ format });

    return {
      reads: () => [],
      features: () => [builtIn({ name: 'withFormats', phase: 'any', setup })],
      hostUpdate() {
        locale = languageOf(element);
        kinds.configure(locale);
      },
      hostUpdated(list) {
        if (!drawnWith) return;
        // It may have been moved.
        watchLanguage();
        const isStale = !isSameList(drawnWith, [locale, element.formats]);
        drawnWith = [locale, element.formats];
        if (isStale) list.refresh();
      },
      hostDisconnected: () => observer.disconnect(),
    };
  },
} satisfies FeatureCode<FormatsProperties>;

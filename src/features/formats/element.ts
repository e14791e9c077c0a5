import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import { ancestorsOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import { suggestion } from '../../common/suggestion.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { DataChange } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import { displayText } from '../../values/field.js';
import { BUILT_IN } from '../../values/formats.js';
import { Kind } from '../../values/kind.js';
import { languageOf } from '../../values/language.js';
import type { Formatter } from '../../values/patterns.js';
import type { FormatsProperties } from './definition.js';

export default {
  attach(host: Host<FormatsProperties>): FeatureController {
    const { element } = host;
    const kinds = new Map<string, Kind>();
    const observer = new MutationObserver(() => host.changed('lang'));
    let context: FeatureContext<unknown>;
    let locale: string | undefined;
    let drawnWith: unknown[] = [];
    /** Whether rows may show a format. Those drawn before this code came have left a gap for it. */
    let isUsed = !!host.list;

    const use = (): void => {
      isUsed = true;
      for (const node of ancestorsOf(element)) observer.observe(node, { attributeFilter: ['lang'] });
    };

    const kindOf = (field: string): Kind => {
      if (!kinds.has(field)) {
        const { source } = context.model;
        const type = context.points.view.sorter?.rules.columnOf?.(field)?.type;
        kinds.set(field, new Kind(field, (source.given ?? source).items, type, locale, context.dom.root));
      }
      return kinds.get(field) as Kind;
    };

    const onChange = ({ splices }: DataChange): void => {
      const { source } = context.model;
      // A paged source may add millions of rows that it has not got.
      if (!splices || !kinds.size || source.loadedCount !== undefined) return kinds.clear();
      const items = addedBy(splices).map((index) => source.get(index));
      for (const kind of kinds.values()) if (kind.learn(items)) context.renderer.invalidate();
    };

    const setup = (given: FeatureContext<unknown>): void => {
      context = given;
      context.extend('view', { onChange });
    };

    const format: Formatter = (value, field, wish, binding) => {
      // This code may come while the list still waits for other code.
      if (!context) return '';
      if (!isUsed) use();
      const [name = '', argument] = wish.split(/:(.*)/s).map((part) => part.trim());
      const formats = { ...BUILT_IN, ...element.formats };
      const text = displayText(value);
      const refuse = (reason: string): string => {
        host.warn(`the format "${name}" of "${field}"${reason}`);
        return text;
      };
      // The bar may be part of the name of a field that only this item lacks.
      if (!Object.hasOwn(formats, name))
        return binding && kindOf(binding).count
          ? ''
          : refuse(` is not known.${suggestion(name, Object.keys(formats))}`);
      if (!text.trim()) return (name === 'default' && argument) || '';
      if (formats[name] !== BUILT_IN[name]) return displayText(element.formats?.[name]?.(value, argument));
      try {
        return BUILT_IN[name]?.(text, argument, locale, (type) => kindOf(field).read(value, type)) ?? text;
      } catch (error) {
        return refuse(` cannot be used (${(error as Error).message}).`);
      }
    };

    host.provide({ format });

    return {
      reads: () => [],
      features: () => [builtIn({ name: 'withFormats', phase: 'any', setup })],
      hostUpdate({ hasNewSettings }) {
        locale = languageOf(element);
        if (hasNewSettings) kinds.clear();
      },
      hostUpdated(list) {
        // It may have been moved.
        if (isUsed) use();
        const isStale = !isSameList(drawnWith, [locale, element.formats]);
        drawnWith = [locale, element.formats];
        if (isStale && isUsed) list.refresh();
      },
      hostDisconnected: () => observer.disconnect(),
    };
  },
} satisfies FeatureCode<FormatsProperties>;

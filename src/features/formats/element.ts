import type { FeatureContext } from '../../builder/context.js';
import { displayText } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { languageOf } from '../../values/language.js';
import { ancestorsOf } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import type { Formatter } from '../../values/patterns.js';
import { suggestion } from '../../common/suggestion.js';
import { warnOnce } from '../../common/warn-once.js';
import type { DataChange } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import { BUILT_IN } from '../../values/formats.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    const { element } = host;
    const kinds = new Map<string, Kind>();
    const observer = new MutationObserver(() => host.changed('lang'));
    let context: FeatureContext<T>;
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

    const format: Formatter = (value, field, wish, binding) => {
      // This code may come while the list still waits for other code.
      if (!context) return '';
      if (!isUsed) use();
      const [name = '', argument] = wish.split(/:(.*)/s).map((part) => part.trim());
      const formats = { ...BUILT_IN, ...element.formats };
      const text = displayText(value);
      const refuse = (reason: string): string => {
        warnOnce(context.dom.root, `the format "${name}" of "${field}"`, reason);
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

    return {
      format,
      reads: () => [],
      features: () => [{ name: 'withFormats', setup: (given) => (context = given).extend('view', { onChange }) }],
      beforeSync({ hasNewSettings }) {
        locale = languageOf(element);
        if (hasNewSettings) kinds.clear();
      },
      afterSync(list) {
        // It may have been moved.
        if (isUsed) use();
        if (!isSameList(drawnWith, (drawnWith = [locale, element.formats])) && isUsed) list.refresh();
      },
      release: () => observer.disconnect(),
    };
  },
} satisfies Capability;

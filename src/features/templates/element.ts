import { warnOfMissingFields } from '../../values/field-check.js';
import { formatterOf } from '../../common/formatting.js';
import type { Capability, Host, Share } from '../../contract/host.js';
import type { Template } from '../../element/template.js';
import { type CompiledTemplate, compileTemplate } from './compile.js';

export default {
  attach<T>(host: Host<T>): Share<T> {
    /** Lists may share a template, and each has its own language and formats. */
    const templates = new WeakMap<CompiledTemplate, Template>();
    const format = formatterOf(host);

    const templateOf = (compiled: CompiledTemplate): Template => {
      const template = templates.get(compiled) ?? {
        isStateless: compiled.isStateless,
        fields: compiled.fields,
        contentFor: (scope) =>
          host.renderable(compiled, Object.assign(scope, { format }), (element) => {
            const { fragment, update } = compiled.instantiate();
            update(scope);
            element.replaceChildren(fragment);
            return { update };
          }),
      };
      templates.set(compiled, template);
      return template;
    };

    return {
      compile: (element) => templateOf(compileTemplate(element)),
      afterSync() {
        const { template } = host.rows;
        if (template && host.wishes.layout !== 'table')
          warnOfMissingFields(template, 'the template shows', template.fields, host);
      },
      // The first items show which fields there are.
      onEdit: (wasEmpty) => wasEmpty && host.changed('items'),
      onEvent: (name) => name === 'load:end' && host.changed('items'),
    };
  },
} satisfies Capability;

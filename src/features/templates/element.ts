import { renderable } from '../../contract/content.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Template } from '../../contract/services.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { formatterOf } from '../formats/definition.js';
import { compileTemplate, type WholeTemplate } from './compile.js';

export default {
  attach(host: Host): FeatureController {
    /** Lists may share a template, and each has its own language and formats. */
    const templates = new WeakMap<WholeTemplate, Template>();
    const format = formatterOf(host);

    const templateOf = (compiled: WholeTemplate): Template => {
      const template = templates.get(compiled) ?? {
        isStateless: compiled.isStateless,
        fields: compiled.fields,
        contentFor: (scope) =>
          renderable(
            compiled,
            Object.assign(scope, { format }),
            (element) => {
              const { fragment, update } = compiled.instantiate();
              update(scope);
              element.replaceChildren(fragment);
              return { update };
            },
            { markup: compiled.markup, scope },
          ),
      };
      templates.set(compiled, template);
      return template;
    };

    host.provide({ compile: (element) => templateOf(compileTemplate(element)) });

    return {
      hostUpdated() {
        const template = host.rowTemplate;
        if (template && host.options.layout !== 'table')
          warnOfMissingFields(host, { owner: template, subject: 'the template shows', fields: template.fields });
      },
      // The first items show which fields there are.
      onEdit: (wasEmpty) => wasEmpty && host.changed('items'),
      onEvent: (name) => name === 'load:end' && host.changed('items'),
    };
  },
} satisfies FeatureCode;

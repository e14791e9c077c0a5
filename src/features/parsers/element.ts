import { listError } from '../../common/errors.js';
import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { Services } from '../../contract/services.js';
import { ArrivingBytes } from '../../reading/arriving-bytes.js';
import { findItems } from '../../reading/find-items.js';
import { type FileFacts, readFile } from '../../reading/read-file.js';
import { runAtOnce } from '../../reading/slices.js';
import { FIELD_ORDER } from '../../values/field-order.js';

function readScript(host: Host, { type, text, ownerDocument }: HTMLScriptElement): unknown[] {
  const isJson = /json/i.test(type);
  // The parser may not have come to the end of it.
  const mayBeCut = ownerDocument.readyState === 'loading';
  const facts: FileFacts = {
    name: `the ${isJson ? 'JSON' : 'CSV'} script child`,
    format: isJson ? 'json' : 'delimited',
    encoding: 'utf-8',
    readDelimited: (...given) => (host.services as Services).readDelimited(...given),
  };
  const bytes = new ArrivingBytes();
  bytes.add(new TextEncoder().encode(text));
  bytes.isComplete = true;
  try {
    const { data, warnings } = runAtOnce(readFile(bytes, facts, () => undefined));
    for (const warning of mayBeCut ? [] : warnings) host.warn(...warning);
    host.data.fields = (data as { [FIELD_ORDER]?: string[] } | null)?.[FIELD_ORDER];
    return findItems(data, host.element.itemsPath);
  } catch (error) {
    if (mayBeCut) return [];
    host.data.error = listError(`${facts.name} could not be read: ${(error as Error).message}.`, error);
    host.report(host.data.error, 'items');
    return [];
  }
}

/** Reads a script child, and finds the items in a wrapper. */
export default {
  attach(host): FeatureController {
    /** The data that was last taken up. */
    let identity: unknown;
    host.provide({ findItems });

    return {
      hostUpdate() {
        const { data, lightDom } = host;
        if (data.identity === identity) return;
        identity = data.identity;
        if (data.kind === 'script') data.fresh = readScript(host, lightDom.script as HTMLScriptElement);
      },
    };
  },
} satisfies FeatureCode;

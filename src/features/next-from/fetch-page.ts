import { listError, toError } from '../../common/errors.js';
import type { Host } from '../../contract/host.js';
import { isItem } from '../../core/render/row-parent.js';
import { isFinal, refusalOf } from '../../reading/refusal.js';
import { adopt, resolveUrl } from './adopt.js';
import { MARK } from './link.js';

/** The name that a page's `trusted-types` directive has to allow. */
const POLICY_NAME = 'v-list';

export interface FetchedPage {
  url: string;
  document: Document;
  children: Element[];
  /** Where its own link to a next page leads. */
  next: string | undefined;
}

interface Policy {
  createHTML(markup: string): string;
}

let policy: Policy | undefined;

/** Where the page refuses the policy, its default policy may still take the text. */
function trusted(markup: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  try {
    policy ??= trustedTypes?.createPolicy(POLICY_NAME, { createHTML: (text) => text });
  } catch {
    policy = { createHTML: (text) => text };
  }
  return policy?.createHTML(markup) ?? markup;
}

/** Rejects for what another try might cure. */
export async function fetchMarkup(
  host: Host,
  url: string,
  signal: AbortSignal,
): Promise<[markup: string, url: string]> {
  let response: Response | undefined;
  try {
    response = await host.request(url, signal, { mode: 'same-origin', headers: { accept: 'text/html' } });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
    // The pages of one site share their encoding.
    const decoder = new TextDecoder(charset ?? host.element.ownerDocument.characterSet);
    return [decoder.decode(await response.arrayBuffer()), response.url || url];
  } catch (error) {
    const refusal = response && !response.ok ? refusalOf(response) : undefined;
    if (refusal && isFinal(refusal)) refusal.retryAfter = Infinity;
    throw Object.assign(listError(`${url} could not be read: ${toError(error).message}.`, error), refusal);
  }
}

/** Throws if the page has no list with that id. */
export function parsePage(markup: string, url: string, id: string, selector: string): FetchedPage {
  let document: Document;
  try {
    document = new DOMParser().parseFromString(trusted(markup), 'text/html');
  } catch (error) {
    throw listError(`next-from needs the Trusted Types policy "${POLICY_NAME}". Allow it in trusted-types.`, error);
  }
  const list = document.getElementById(id);
  if (!list) throw listError(`${url} has no list with the id "${id}", so next-from cannot go on.`);
  const base = new URL(document.querySelector('base[href]')?.getAttribute('href') ?? '', url).href;
  const link = document.querySelector(selector);
  const href = link?.getAttribute('href')?.trim();
  const children = [...list.children].filter((child) => isItem(child) && !child.matches('noscript'));
  for (const child of children) {
    adopt(child, base);
    child.setAttribute(MARK, url);
  }
  return { url, document, children, next: href && !href.startsWith('#') ? resolveUrl(href, base) : undefined };
}

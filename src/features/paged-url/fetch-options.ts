import type { HostElement } from '../../element/properties.js';

/** What the element's `fetchOptions` lay over the list's own options for a request. */
export function withFetchOptions<T>(
  { fetchOptions }: HostElement<T>,
  url: string,
  own: RequestInit,
): RequestInit | undefined {
  const options = typeof fetchOptions === 'function' ? fetchOptions(url) : fetchOptions;

  // A redirect would take the options to whichever origin it names.
  const guard: RequestInit = new URL(url).origin === location.origin ? { mode: 'same-origin' } : { redirect: 'error' };
  const headers = { ...own.headers, ...Object.fromEntries(new Headers(options?.headers)) };
  return options && { ...guard, ...options, headers };
}

import { Requests } from './requests.js';

/** Lets the first request for a `src` go out before the code that reads its answer has come. */
export class EarlyRequests<T> extends Requests<T> {
  early: { url: string; controller: AbortController; response: Promise<Response> } | undefined;

  override foresee(src = ''): void {
    const { pageSize, restoreKey, reverse, config, fetchOptions } = this.element;
    const mayStartElsewhere = restoreKey ?? config ?? reverse;
    const first = mayStartElsewhere
      ? src
      : src.replace('{offset}', '0').replace('{page}', '1').replace('{limit}', `${pageSize}`);
    // With any other slot, the first request is not certain.
    const url = fetchOptions || /\{|%7B/i.test(first) ? '' : first;
    if (url === this.early?.url) return;
    this.early?.controller.abort();
    this.early = undefined;
    if (!url) return;
    const controller = new AbortController();
    const response = super.send(url, controller.signal);
    // Whoever takes the answer reports its failure.
    response.catch(() => undefined);
    this.early = { url, controller, response };
  }

  override send(url: string, signal: AbortSignal): Promise<Response> {
    const { early } = this;
    if (early?.url !== url) {
      this.foresee();
      return super.send(url, signal);
    }
    this.early = undefined;
    signal.onabort = () => early.controller.abort();
    return early.response;
  }
}

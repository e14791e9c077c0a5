import { readCount } from '../common/numbers.js';

/** What the error for an answer that is not ok carries. */
export interface Refusal {
  status: number;
  headers: Headers;
  /** Milliseconds. */
  retryAfter: number | undefined;
}

export function refusalOf({ status, headers }: Response): Refusal {
  // It holds seconds or a date.
  const value = headers.get('retry-after') ?? '';
  const seconds = readCount(value);
  const retryAfter = (seconds === undefined ? Date.parse(value) - Date.now() : seconds * 1000) || undefined;
  return { status, headers, retryAfter };
}

/** Whether asking again would get the same answer. */
export function isFinal({ status, retryAfter }: Refusal): boolean {
  return !retryAfter && status < 500 && status !== 408 && status !== 429;
}

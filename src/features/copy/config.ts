export interface CopyConfig {
  /** `notCopied` stands in the place of items that are left out, with `{count}` for their number. */
  words?: { notCopied?: string | undefined } | undefined;
}

export interface CopyConfig {
  /** `notCopied` stands in the place of items that are left out, with `{count}`; `restNotCopied` where more may come. */
  words?: Partial<Record<'notCopied' | 'restNotCopied', string | undefined>> | undefined;
}

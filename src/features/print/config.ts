export interface PrintConfig {
  /** The most items that are printed. */
  limit?: number | undefined;
  /** What follows the last printed item: `notPrinted` with `{count}` for a known number, `notLoaded` if more may come. */
  words?: Partial<Record<'notPrinted' | 'notLoaded', string | undefined>> | undefined;
}

export const DEFAULT_LIMIT = 5000;

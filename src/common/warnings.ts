import type { Warn } from './errors.js';

/** Bad data can raise a million doubts; this many different ones are enough to find the cause. */
const WARNING_LIMIT = 100;

export interface Warning {
  message: string;
  setting?: string;
}

export function logWarning({ message }: Warning): void {
  console.warn(`v-list: ${message}`);
}

/** Passes each message on once. After `forget`, it passes each on once more. */
export function onceEach(tell: (warning: Warning) => void): { warn: Warn; forget(): void } {
  const told = new Set<string>();
  return {
    warn(message, setting) {
      if (told.has(message) || told.size >= WARNING_LIMIT) return;
      told.add(message);
      tell(setting ? { message, setting } : { message });
    },
    forget: () => told.clear(),
  };
}

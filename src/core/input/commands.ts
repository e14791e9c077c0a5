import type { DOMStructure } from '../render/dom.js';
import { isForControl } from './event-target.js';

/** What a letter does with Ctrl or Cmd held, while the focus is in the list. */
export interface Command {
  /** A Latin letter in lower case. */
  key: string;
  /** Whether Shift is held too. */
  shift?: boolean;
  /** Has it run also while the focus is in a link, a button or a field inside a row. */
  inControls?: boolean;
  /** Returns whether it took the key, which then goes neither to a later command nor to the browser. */
  run(event: KeyboardEvent): boolean;
}

/** Whether an event is the keys of a command. */
export function isCommand(event: KeyboardEvent, { key, shift = false }: Pick<Command, 'key' | 'shift'>): boolean {
  // Windows reports AltGr as Ctrl with Alt.
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey !== shift || event.isComposing) return false;
  // A layout with no Latin letters keeps its shortcuts where they are on an English one.
  return /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === key : event.code === `Key${key.toUpperCase()}`;
}

/** Offers a key to each command in turn, until one takes it. */
export function runCommands(list: { dom: DOMStructure }, commands: readonly Command[], event: KeyboardEvent): void {
  const takes = (command: Command): boolean =>
    isCommand(event, command) && (command.inControls || !isForControl(list, event)) && command.run(event);
  if (!event.defaultPrevented && commands.some(takes)) event.preventDefault();
}

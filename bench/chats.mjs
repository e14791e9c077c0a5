// Whether a chat costs more once it has been read for long. These have a table of their own in the docs.
import { levelWith } from './targets.mjs';

const READ_COUNT = 50_000;

/** One row for a chat that has just been opened at a message, and one for the same after long reading both ways. */
function earlyAndLate(name, title, workload) {
  const scene = { shape: 'measured', count: 1_000_000, isChat: true };
  return [
    { name: `chat-${name}`, title: `${title}, at the start`, scene: { ...scene, readCount: 0 } },
    {
      name: `chat-${name}-late`,
      title: `The same after ${READ_COUNT.toLocaleString('en')} messages`,
      scene: { ...scene, readCount: READ_COUNT },
      target: levelWith(`chat-${name}`, 'the start'),
    },
  ].map((row) => ({ ...row, ...workload, isOwn: true, subjects: ['element-lit'], part: 'chats' }));
}

export const CHATS = [
  ...earlyAndLate('frame', 'Scrolling', { action: 'scrollChat', unit: 'ms a frame', frames: 40 }),
  ...earlyAndLate('older', 'An older page arrives', { action: 'receivePages', unit: 'ms', reading: 'older' }),
  ...earlyAndLate('newer', 'A newer page arrives', { action: 'receivePages', unit: 'ms', reading: 'newer' }),
];

/** Enough for every subject to measure, draw again and paint. A slower one is given more. */
const SETTLING_FRAMES = 4;
/** Longer than the delay after which the subjects notice that scrolling has ended. */
const REST_MILLISECONDS = 180;

const channel = new MessageChannel();

export const nextTask = () =>
  new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });

/** Resolves in a task after the next frame has been painted, when layout is clean. */
export const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => resolve(nextTask())));

export async function settle(frames = SETTLING_FRAMES) {
  for (let frame = 0; frame < frames; frame++) await afterPaint();
}

export const rest = () => new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));

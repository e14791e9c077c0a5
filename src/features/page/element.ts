import type { Capability, Host, Share } from '../../contract/host.js';
import { withPage } from './feature.js';

export default {
  attach: <T>(host: Host<T>): Share<T> => ({
    reads: () => [host.element.scroller],
    features: () => [withPage<T>(host.wishes.page)],
  }),
} satisfies Capability;

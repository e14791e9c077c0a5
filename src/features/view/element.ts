import { withLiveView } from './feature.js';
import type { Capability } from '../../contract/host.js';

export default { attach: () => ({ reads: () => [], features: () => [withLiveView()] }) } satisfies Capability;

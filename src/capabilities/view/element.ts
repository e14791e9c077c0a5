import { withLiveView } from '../../builder/arranging.js';
import type { Capability } from '../../element/capability.js';

export default { attach: () => ({ reads: () => [], features: () => [withLiveView()] }) } satisfies Capability;

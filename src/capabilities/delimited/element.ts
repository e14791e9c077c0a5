import type { Capability } from '../../element/capability.js';
import { readDelimited } from '../../reading/delimited.js';

export default { attach: () => ({ readDelimited }) } satisfies Capability;

import type { Capability } from '../../contract/host.js';
import { readDelimited } from '../../reading/delimited.js';

export default { attach: () => ({ readDelimited }) } satisfies Capability;

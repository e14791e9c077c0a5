import type { Capability } from '../../contract/host.js';
import styles from '../../core/render/tints.css';

export default { styles, attach: () => ({}) } satisfies Capability;

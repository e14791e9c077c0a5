import type { Capability } from '../../element/capability.js';
import styles from '../../render/tints.css';

export default { styles, attach: () => ({}) } satisfies Capability;

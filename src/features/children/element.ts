import type { Capability, Host, Share } from '../../contract/host.js';
import { Children } from './children.js';
import styles from './styles.css';

export default {
  styles,
  attach: <T>(host: Host<T>) => new Children(host as unknown as Host<Element>) as unknown as Share<T>,
} satisfies Capability;

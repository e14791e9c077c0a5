import * as library from 'v-list';
import 'v-list/styles.css';
import { mountBuilder } from './shared/builder.js';

export const mount = (view, scene) => mountBuilder(library, view, scene);

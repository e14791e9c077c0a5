import * as library from 'vlist';
import 'vlist/styles';
import 'vlist/styles/grid';
import 'vlist/styles/masonry';
import 'vlist/styles/table';
import './vlist.css';
import { mountBuilder } from './shared/builder.js';

export const mount = (view, scene) => mountBuilder(library, view, scene);

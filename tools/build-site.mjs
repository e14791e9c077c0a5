import { buildSite } from './demo/build.mjs';

buildSite();
console.log('The demo is in site/');

// One small app in each framework, built on the lowest version of its peer range. The query names the framework.
const APPS = {
  react: () => import('./react.js'),
  vue: () => import('./vue.js'),
  svelte: () => import('./svelte.js'),
  solid: () => import('./solid.js'),
};

APPS[location.search.slice(1)]().then(({ start }) => start(document.getElementById('root')));

/** For each peer, the name under which the lowest version of its range is installed. */
export const LOWEST = {
  react: 'react-18',
  'react-dom': 'react-dom-18',
  'solid-js': 'solid-js-lowest',
  svelte: 'svelte-lowest',
  vue: 'vue-lowest',
};

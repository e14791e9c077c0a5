/** The fenced code samples of a Markdown text, each with its language. */
export const samplesOf = (markdown) =>
  [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code }));

/** The README and the pages that its table lists. The samples in the page on frameworks are tested with their apps. */
export const pagesOf = (readme) => ['README.md', ...new Set(readme.match(/(docs\/[\w-]+|CONTRIBUTING)\.md/g))];
export const hasOwnTest = (page) => page === 'docs/frameworks.md';

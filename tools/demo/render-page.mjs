import { readFileSync } from 'node:fs';
import { escapeHtml, highlight } from '../../demo/highlight.js';
import { pictures } from './pictures.mjs';
import { CREDITS, PAGES } from './pages.mjs';

const STYLE = /<style>.*?<\/style>/s;
const FIGURES = '<!-- figures -->';
const FIGURES_PER_PAGE = 80;
export const CMS_PAGE_COUNT = 5;

const read = (name) => readFileSync(new URL(`../../demo/${name}`, import.meta.url), 'utf8');

const figure = ({ url, name, towns, width, height }) => `<figure class="picture">
    <img src="${url}" width="${width}" height="${height}" loading="lazy" alt="A dot for each town" />
    <figcaption><b>${escapeHtml(name)}</b> ${towns} towns</figcaption>
  </figure>`;

/** Does the part of a CMS. A listing gets only the first few figures. */
function withFigures(source, count, pageNumber = 1) {
  const first = (pageNumber - 1) * FIGURES_PER_PAGE;
  const rest = count < FIGURES_PER_PAGE ? [`<!-- and ${FIGURES_PER_PAGE - count} more -->`] : [];
  return source.replace(FIGURES, () =>
    [
      ...pictures()
        .slice(first, first + count)
        .map(figure),
      ...rest,
    ].join('\n  '),
  );
}

/** Each later page of the CMS has a link to the one after it, if there is one. */
function asCmsPage(source, pageNumber) {
  if (pageNumber === 1) return source;
  const link = pageNumber < CMS_PAGE_COUNT ? `$1cms-${pageNumber + 1}.html$2` : '';
  return source.replace(/(<p slot="end">.*)cms-2\.html(.*)/, link);
}

function menu(current) {
  const link = ({ name, label }) =>
    `<li><a href="${name}.html"${name === current.name ? ' aria-current="page"' : ''}>${label}</a></li>`;
  const list = (section) => {
    const links = PAGES.filter((page) => page.section === section).map(link);
    return `<div><p>${section}</p><ul aria-label="${section}">${links.join('')}</ul></div>`;
  };
  return [...new Set(PAGES.map(({ section }) => section))].map(list).join('\n');
}

function listing(name, code) {
  return `<figure class="listing">
<figcaption>${name}</figcaption>
<pre tabindex="0"><code>${highlight(code.trim(), name.split('.').pop())}</code></pre>
</figure>`;
}

function sourceSection({ name, scripts = [], isEndless }, source) {
  return `<details class="source"${isEndless ? '' : ' open'}>
<summary>Source</summary>
<p>This is all of it, but for the colours and shared classes in <a href="site.css">site.css</a>.</p>
${listing(`${name}.html`, withFigures(source, 2))}
${scripts.map((script) => listing(script, read(script))).join('\n')}
</details>`;
}

/**
 * Wraps a page's content in the site's menu, its own source and its credits. None of that needs a script.
 * A static site has no API, so there it reads pages of cities from files, and the chat stands in for its own server.
 */
export function renderPage(page, isStatic, pageNumber = 1) {
  const written = asCmsPage(read(`${page.name}.html`), pageNumber);
  const source = isStatic
    ? written.replace(/"\/api\/cities[^"]*"/, '"data/cities/{page}.json"').replace(/\s+src="\/api\/messages[^"]*"/, '')
    : written;
  const example = `<div id="example">\n${withFigures(source.replace(STYLE, ''), FIGURES_PER_PAGE, pageNumber).trim()}\n</div>`;
  const notes = `${page.hidesSource ? '' : sourceSection(page, source)}
<div class="credits">${page.data.map((key) => `<p>${CREDITS[key]}</p>`).join('')}</div>`;
  // Nobody would reach what came after an endless list.
  const content = page.isEndless ? [notes, example] : [example, notes];

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.label} · v-list</title>
<link rel="icon" href="logo.svg">
<link rel="stylesheet" href="site.css">
${STYLE.exec(source)?.[0] ?? ''}
</head>
<body>
<header class="site-header">
<a class="skip" href="#main">Skip to the content</a>
<a class="brand" href="index.html"><img src="logo.svg" width="28" height="28" alt="">v-list</a>
<button type="button" popovertarget="menu">Examples</button>
<nav id="menu" popover aria-label="Examples">
${menu(page)}
</nav>
</header>
<main id="main">
<h1>${page.title}</h1>
<p class="lead">${page.lead}</p>
${content.join('\n')}
</main>
</body>
</html>
`;
}

import { escapeHtml } from '../highlight.js';

/** The playground uses these very rules, so a copy looks the same. */
export const CARD_STYLES = `  v-list article { padding: 8px 10px; border-radius: 10px; background: #8882; }
  v-list img { display: block; width: 100%; max-width: 240px; height: auto; }
  v-list img { min-height: 0; margin-block: 2px 6px; border-radius: 6px; }
  v-list:is([layout='grid'], [orientation='horizontal']) article {
    display: flex; flex-direction: column; box-sizing: border-box; height: 100%;
  }`;

export function cardOf(lines) {
  return `\n    <article>\n${lines.map((line) => `      ${line}\n`).join('')}    </article>\n  `;
}

function attributeText([name, value]) {
  if (value === '') return name;
  // JSON reads better in single quotes.
  return /^[^'&]*"[^'&]*$/.test(value) ? `${name}='${value}'` : `${name}="${escapeHtml(value)}"`;
}

/** The page that a reader can copy. */
export function markupOf(attributes, lines) {
  const given = attributes.filter(([, value]) => value !== undefined);
  return `<script type="module" src="v-list.js"></script>

<v-list
${given.map((attribute) => `  ${attributeText(attribute)}\n`).join('')}>
  <template>${cardOf(lines)}</template>
</v-list>

<style>
${CARD_STYLES}
</style>`;
}

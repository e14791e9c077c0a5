// Colours the demo's listings, on the server and in the playground. It knows only as much syntax as they use.

/** The name of the group that matched is the token's class. */
const TOKENS = {
  html: /(?<comment><!--.*?-->)|(?<css>(?<=<style>).*?(?=<\/style>))|(?<keyword><\/?[\w-]+|\/?>)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<binding>\{\{.*?\}\})|(?<name>(?<=<[\w-]+\s[^<>]*)[\w-]+)/gs,
  css: /(?<comment>\/\*.*?\*\/)|(?<string>'[^']*')|(?<name>[\w-]+(?=: ))/gs,
  js: /(?<comment>\/\*.*?\*\/|\/\/[^\n]*)|(?<string>'[^'\n]*'|`[^`]*`)|(?<keyword>\b(?:async|await|const|else|export|for|from|function|if|import|let|new|of|return|while|yield)\b)|(?<binding>\b\d[\d_.]*)/gs,
};

export function escapeHtml(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Returns HTML whose text is `code`. */
export function highlight(code, language) {
  let result = '';
  let end = 0;
  for (const match of code.matchAll(TOKENS[language])) {
    const [kind, text] = Object.entries(match.groups).find(([, value]) => value !== undefined);
    result += escapeHtml(code.slice(end, match.index));
    result += kind === 'css' ? highlight(text, 'css') : `<span class="token-${kind}">${escapeHtml(text)}</span>`;
    end = match.index + text.length;
  }
  return result + escapeHtml(code.slice(end));
}

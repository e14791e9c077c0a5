/** The controls with this `data-toggle` in a row or an annex, leaving out those of a list inside it. */
export function togglesIn(part: HTMLElement, kind: string): HTMLElement[] {
  const selector = `[data-toggle="${kind}"]`;
  const found =
    part.firstElementChild && part.querySelector(selector) ? [...part.querySelectorAll<HTMLElement>(selector)] : [];
  return found.filter((toggle) => toggle.closest('[data-index][role],[data-annex]') === part);
}

import type { ItemModel } from '../../core/data/model.js';

type Known = Map<Element, { signature: string; key: unknown }>;

function signatureOf(child: Element): string {
  return child.textContent.trim() || child.outerHTML;
}

/**
 * A morph that has no ids to go by pours each child's content into whichever element comes next. This has children
 * with no id be known by what they show, so that the place, the selection and measured sizes stay with that.
 */
export class Identities {
  #known: Known = new Map();

  /** @param isRewritten Whether any element may now hold the content of another. */
  follow(children: readonly Element[], model: ItemModel<Element>, isRewritten: boolean): void {
    const old = this.#known;
    this.#known = new Map();
    this.#match(old, children, model, isRewritten);
  }

  /** The same, where only some children gave way to others. */
  followEdit(removed: Iterable<Element>, added: readonly Element[], model: ItemModel<Element>): void {
    const old: Known = new Map();
    for (const child of removed) {
      const identity = this.#known.get(child);
      if (identity) old.set(child, identity);
      this.#known.delete(child);
    }
    this.#match(old, added, model, false);
  }

  #match(old: Known, children: readonly Element[], model: ItemModel<Element>, isRewritten: boolean): void {
    const nameless = children.filter((child) => model.ownId(child) === undefined);
    const signatures = nameless.map((child) => (!isRewritten && old.get(child)?.signature) || signatureOf(child));
    const keys: unknown[] = nameless.map((child, position) => {
      const before = old.get(child);
      return before && before.signature === signatures[position] ? before.key : undefined;
    });
    const taken = new Set(keys);
    const free = new Map<string, unknown[]>();
    for (const { signature, key } of [...old.values()].reverse()) {
      if (taken.has(key)) continue;
      const keysOfSignature = free.get(signature) ?? [];
      keysOfSignature.push(key);
      free.set(signature, keysOfSignature);
    }
    const claim = (find: (position: number) => unknown): void =>
      keys.forEach((key, position) => {
        const found = key ?? find(position);
        if (key || !found || taken.has(found)) return;
        keys[position] = found;
        taken.add(found);
      });
    const byPosition = old.size === nameless.length ? [...old.values()] : [];
    claim((position) => free.get(signatures[position] as string)?.pop());
    // What shows something new is a changed child, if one went missing just there.
    claim((position) => (isRewritten ? byPosition[position] : undefined)?.key);
    claim((position) => old.get(nameless[position] as Element)?.key);
    claim(() => ({}));
    nameless.forEach((child, position) => {
      this.#known.set(child, { signature: signatures[position] as string, key: keys[position] });
      model.knowAs(child, keys[position]);
    });
  }
}

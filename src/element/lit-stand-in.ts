// Takes the place of the package `lit` in the auto script, so that only a page with Lit templates fetches Lit.
import type { TemplateResult } from 'lit';

/** A template result is plain data, in a shape that every version of Lit draws. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult<1> {
  return { _$litType$: 1, strings, values };
}

/** The part of Lit's update cycle that the element uses. It begins when the element is first connected. */
export class LitElement extends (globalThis.HTMLElement ?? Object) {
  static observedAttributes: string[] = [];

  hasUpdated = false;
  isUpdatePending = true;
  #begin!: () => void;
  #update = new Promise<void>((resolve) => (this.#begin = resolve)).then(() => this.#perform());

  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  connectedCallback(): void {
    if (!this.shadowRoot) this.createRenderRoot();
    this.#begin();
  }

  disconnectedCallback(): void {}

  attributeChangedCallback(): void {}

  requestUpdate(): void {
    if (this.isUpdatePending) return;
    this.isUpdatePending = true;
    this.#update = Promise.resolve().then(() => this.#perform());
  }

  protected createRenderRoot(): ShadowRoot {
    return this.attachShadow({ mode: 'open' });
  }

  protected getUpdateComplete(): Promise<boolean> {
    return this.#update;
  }

  protected updated(): void {}

  #perform(): boolean {
    this.isUpdatePending = false;
    this.hasUpdated = true;
    this.updated();
    return !this.isUpdatePending;
  }
}

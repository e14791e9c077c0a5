import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import { sidesOf } from '../../core/layout/padding.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import type { Annex, DrawnRow } from '../../core/render/extension.js';
import { fill, isNode, refill } from '../../core/render/fill.js';
import type { Renderable } from '../../core/render/item-config.js';
import type { DetailTemplate } from './config.js';

/** The box in a row's annex that holds its detail. */
interface Panel<T> {
  readonly element: HTMLElement;
  /** What the content was last made from. */
  painted?: { item: T; index: number; template: DetailTemplate<T>; dataCount: number };
  content?: unknown;
  shapedAs?: string;
  /** Set once the reader has typed in it, or changed a field. */
  isEdited?: boolean;
}

let panelCount = 0;

/** Draws the details of the rows that have an annex. It outlasts reconfiguration. */
export class Panels<T> {
  readonly #panels = new WeakMap<Annex, Panel<T>>();
  /** Counts the arrays that the list was given, in which the same objects may have other fields. */
  #dataCount = 0;
  #edition: object | undefined;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.#edition = context.model.given.edition;
  }

  use({ dom, model, extend }: FeatureContext<T>, template: DetailTemplate<T>): void {
    extend('rows', { decorate: (row) => this.#draw(row, template), keep: () => this.#editedIndexes() });
    extend('view', {
      onChange: ({ splices }) => {
        if (!splices && model.given.edition !== this.#edition) this.#dataCount++;
        this.#edition = model.given.edition;
      },
    });
    extend('frame', { connect: () => listen(dom.root, 'input', this.#onInput, { capture: true }) });
  }

  #editedIndexes(): number[] {
    const rows = [...this.#context.renderer.rows.values()];
    return rows.filter(({ annex }) => annex && this.#panels.get(annex)?.isEdited).map(({ index }) => index);
  }

  readonly #onInput = (event: Event): void => {
    const path = event.composedPath();
    for (const { annex } of this.#context.renderer.rows.values()) {
      const panel = annex && path.includes(annex.element) && this.#panels.get(annex);
      if (panel) panel.isEdited = true;
    }
  };

  #draw({ annex, index }: DrawnRow, template: DetailTemplate<T>): void {
    if (!annex) return;
    const panel = this.#panels.get(annex) ?? this.#create(annex);
    const { model, points } = this.#context;
    const level = (points.rows.stateOf?.(index).depth ?? 0) + 2;
    setAttribute(annex.element, 'aria-level', points.rows.role === 'treegrid' ? level : undefined);
    setAttribute(panel.element, 'data-id', model.idAt(index));
    this.#shape(annex, panel);
    this.#paint(annex, panel, index, template);
  }

  #create(annex: Annex): Panel<T> {
    const element = createDiv('');
    const holder: Renderable = {
      renderInto(parent) {
        parent.append(element);
        // The renderer empties an annex as it leaves, which has to reach what a template has built.
        return () => fill(element);
      },
    };
    fill(annex.element, holder);
    annex.element.id = `${this.#context.config.ariaIdPrefix}-detail-${++panelCount}`;
    // One that a framework has yet to fill must already lengthen the list, or a chat would go on following its end.
    setStyle(element, { position: 'sticky', boxSizing: 'border-box', maxWidth: '100%', minHeight: '1px' });
    const panel = { element };
    this.#panels.set(annex, panel);
    return panel;
  }

  /** The annex is as wide as the rows. The panel is as wide as the view, and sticks to its side. */
  #shape(annex: Annex, panel: Panel<T>): void {
    const { dom, points, geometry, config, rawConfig } = this.#context;
    const { role, rowRole } = points.rows;
    const { classPrefix: prefix } = config;
    const [, right, , left] = sidesOf(rawConfig.padding);
    const columnCount = dom.viewport.getAttribute('aria-colcount') ?? undefined;
    const shapedAs = [role, rowRole, prefix, geometry.crossSize, left, right, columnCount].join();
    if (shapedAs === panel.shapedAs) return;
    panel.shapedAs = shapedAs;

    const { element } = panel;
    const hasCursor = role === 'grid' || role === 'treegrid';
    annex.element.className = `${prefix}-detail-row`;
    setAttribute(annex.element, 'role', rowRole);
    element.className = `${prefix}-detail`;
    setAttribute(element, 'role', rowRole === 'row' ? (hasCursor ? 'gridcell' : 'cell') : undefined);
    setAttribute(element, 'aria-colspan', columnCount);
    // The cursor passes over details, so this is how keys and a screen reader get to one that has no control.
    setAttribute(element, 'tabindex', hasCursor ? 0 : undefined);
    setStyle(element, { width: `${geometry.crossSize}px`, left: `${left}px`, right: `${right}px` });
  }

  #paint(annex: Annex, panel: Panel<T>, index: number, template: DetailTemplate<T>): void {
    const { model, events } = this.#context;
    const { element, painted, content: last } = panel;
    const item = model.source.get(index) as T;
    // A new node would cost the old one its state, so a template that takes no index does not run for a new one.
    const hasSameInput =
      painted?.template === template &&
      Object.is(painted.item, item) &&
      (painted.index === index || template.length === 1);
    if (hasSameInput && !annex.isStale && painted.dataCount === this.#dataCount) return;
    panel.painted = { item, index, template, dataCount: this.#dataCount };
    annex.isStale = false;
    annex.measured = undefined;
    try {
      const content = template(item, index);
      const isShown = hasSameInput && isNode(content) && isNode(last) && last.parentNode === element;
      if (!isShown || !content.isEqualNode(last)) panel.content = refill(element, content, last);
    } catch (error) {
      panel.content = '';
      fill(element);
      events.report(error, 'template');
    }
  }
}

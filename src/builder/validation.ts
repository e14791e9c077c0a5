import { checkFunction, checkItems, checkLength, checkSize } from '../common/checks.js';
import { check, checkChoice, listError } from '../common/errors.js';
import { isLength } from '../common/numbers.js';
import type { Engine } from '../core/engine/engine.js';
import type { BuilderConfig } from './config.js';
import type { VListFeature } from './feature.js';

/** Returns the container, which a selector may name. */
export function checkConfig<T>(config: BuilderConfig<T>): ParentNode {
  const { container, item, items, overscan = 3, classPrefix = 'vlist', orientation = 'vertical', padding = 0 } = config;
  const parent = typeof container === 'string' ? document.querySelector(container) : container;
  if (!parent?.nodeType)
    throw listError(`container ${String(container)} was not found. Pass an element, or a selector that matches one.`);
  check(item && typeof item === 'object', 'item', item, 'an object with a size and a template');
  checkItems('items', items ?? []);
  check(Number.isInteger(overscan) && overscan >= 0, 'overscan', overscan, 'a whole number, 0 or more');
  check(/^\S+$/.test(classPrefix), 'classPrefix', classPrefix, 'a name without spaces');
  checkChoice('orientation', orientation, ['vertical', 'horizontal']);
  const sides = [padding].flat();
  const isPadding = sides.length > 0 && sides.length <= 4 && sides.every(isLength);
  check(
    isPadding,
    'padding',
    padding,
    'a number, [vertical, horizontal] or [top, right, bottom, left], each 0 or more',
  );
  checkLength('item.gap', item.gap);
  checkSize('item.height', item.height);
  checkSize('item.width', item.width);
  for (const field of ['heightShare', 'widthShare'] as const) {
    const share = item[field] ?? 1;
    check(Number.isFinite(share) && share > 0, `item.${field}`, share, 'a share of the view above 0, such as 0.8');
  }
  // Beside a known size an estimate counts for nothing.
  if (!item.height) checkSize('item.estimatedHeight', item.estimatedHeight);
  if (!item.width) checkSize('item.estimatedWidth', item.estimatedWidth);
  return parent;
}

export function checkFeature<T>(feature: VListFeature<T>): void {
  const isFeature = typeof feature?.setup === 'function' && feature.name;
  check(
    isFeature,
    'a feature',
    feature,
    'an object with a name and a setup function, such as withGrid({ columns: 4 })',
  );
}

export function checkConflicts<T>(features: readonly VListFeature<T>[]): void {
  for (const feature of features) {
    const rival = feature.conflicts?.find(
      (name) => name !== feature.name && features.some((other) => other.name === name),
    );
    if (rival) throw listError(`${feature.name} cannot be combined with ${rival}. Remove one of them.`);
  }
}

/** Each method name may be claimed by one feature. */
export function checkMethods(claims: readonly Pick<VListFeature, 'name' | 'methods'>[]): void {
  const owners = new Map<string, string>();
  for (const { name, methods = [] } of claims) {
    for (const method of methods) {
      const owner = owners.get(method) ?? name;
      if (owner !== name) throw listError(`the method ${method} is claimed by both ${owner} and ${name}. Rename one.`);
      owners.set(method, name);
    }
  }
}

/** Checks what only the features can have supplied. */
export function checkPoints<T>({ points: { layout, rows } }: Engine<T>): void {
  const { item } = rows;
  const [size, estimate] = rows.horizontal
    ? (['width', 'estimatedWidth'] as const)
    : (['height', 'estimatedHeight'] as const);
  if (rows.isMeasured && !layout.measured) {
    throw listError(
      item[estimate]
        ? `item.${estimate} is only a guess. Add withAutoSize() to measure the rows, or give item.${size}.`
        : `item.${size} is missing. Give it, or add withAutoSize() to measure the rows.`,
    );
  }
  if (!item.renderRow) checkFunction('item.template (or item.renderRow)', item.template);
}

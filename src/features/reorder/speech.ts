// What a screen reader hears of items and places.
import type { FeatureContext } from '../../builder/context.js';
import { referencesOf } from '../../core/render/dom.js';
import { RowTexts } from '../text/row-texts.js';
import type { Placing } from './placing.js';
import type { Zone } from './zone.js';

/** It hears this many characters of a row. */
const NAME_LENGTH = 80;

export function nameOfRow<T>(context: FeatureContext<T>, index: number): string {
  const text = new RowTexts(context).ofItem(context.model.source.get(index) as T, index);
  return text.replace(/\s+/g, ' ').trim().slice(0, NAME_LENGTH);
}

function nameOfList<T>({ element, context: { dom } }: Zone<T>): string {
  const labels = [
    ...referencesOf(element, 'aria-labelledby'),
    ...((element as Partial<HTMLInputElement>).labels ?? []),
  ];
  return labels.map(({ textContent }) => textContent?.trim()).join(' ') || (dom.viewport.ariaLabel ?? '');
}

/** @param count The number of items that would come there. */
export function describePlace<T>(source: Zone<T>, target: Zone<T>, placing: Placing<T>, count: number): string[] {
  const { before, total, parentIndex } = placing.count();
  return [
    target === source ? '' : nameOfList(target),
    placing.destination.group ?? '',
    parentIndex === undefined ? '' : source.phrase('dropInside', { item: nameOfRow(target.context, parentIndex) }),
    source.phrase('dropPlace', { position: before + 1, total: total + count }),
  ];
}

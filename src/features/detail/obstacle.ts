import type { Host } from '../../contract/host.js';

/** The attribute, if any, by which the list is not one vertical lane. Details and trees need that. */
export function obstacleToOneLane({ element, options: { layout } }: Host): string | undefined {
  if (layout === 'grid' || layout === 'masonry') return `layout="${layout}"`;
  const isHorizontal = layout === 'list' && (element.config?.orientation ?? element.orientation) === 'horizontal';
  return isHorizontal ? 'orientation="horizontal"' : undefined;
}

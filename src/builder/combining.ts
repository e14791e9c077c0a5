import type { Extensions } from './extensions.js';

/**
 * How the values that several extensions give for one member combine.
 *
 * - `all`: each has its effect, in the order in which the features were set up.
 * - `last`: the last one counts. It may call the one before, which it finds in the point during its setup.
 * - `one`: there is room for one. A second is reported as an error, unless it has a higher standing.
 */
type Rule = 'all' | 'last' | 'one';

/** The compiler refuses a member that has no rule here. */
export const RULES: { [Name in keyof Extensions<unknown>]: Record<keyof Extensions<unknown>[Name], Rule> } = {
  view: {
    step: 'all',
    tracked: 'all',
    onSplice: 'all',
    steadyIndex: 'last',
    onChange: 'all',
    onEdit: 'all',
    reload: 'last',
    ask: 'last',
    isBehind: 'last',
    whenAnswered: 'last',
    beyond: 'last',
    retryBeyond: 'last',
    onEdgeChange: 'all',
    seekId: 'last',
    seekEdge: 'last',
    seekStateAt: 'last',
    isFillingIn: 'last',
    isSeeking: 'last',
    endSeek: 'last',
    arrivals: 'one',
    onMissedEdit: 'all',
    filter: 'one',
    groups: 'one',
    sort: 'one',
    nesting: 'one',
    hierarchy: 'one',
    sorter: 'one',
    fields: 'one',
    readsContent: 'all',
    createView: 'one',
    arranger: 'one',
  },
  layout: {
    provider: 'one',
    divide: 'one',
    size: 'one',
    measured: 'one',
    visitsAll: 'last',
    drawsFromView: 'last',
    putInLane: 'one',
  },
  rows: {
    content: 'all',
    modifier: 'all',
    decorate: 'all',
    keep: 'all',
    release: 'all',
    linger: 'one',
    redraws: 'last',
    role: 'one',
    rowRole: 'one',
    isSelected: 'one',
    isFocused: 'one',
    isOdd: 'one',
    stateOf: 'one',
    stickingOf: 'one',
    statesPosition: 'last',
    hasAnnex: 'one',
    annexContent: 'one',
    headers: 'one',
    leadColumn: 'all',
    columns: 'one',
    arrange: 'one',
  },
  scroll: {
    scroller: 'one',
    scrollsItself: 'one',
    header: 'one',
    footer: 'one',
    limit: 'one',
    curve: 'one',
    isStep: 'one',
    anchorFor: 'one',
    scrollsAcross: 'last',
    hidesScrollbar: 'last',
  },
  input: {
    onClick: 'all',
    onKeydown: 'all',
    commands: 'all',
    focusOnClick: 'last',
    isOneTabStop: 'last',
    fallback: 'one',
    selectionHandler: 'one',
    chooser: 'one',
    ignoresClick: 'one',
    texts: 'one',
    activeIn: 'one',
  },
  frame: {
    flow: 'one',
    viewsAhead: 'last',
    beforeDraw: 'all',
    measure: 'all',
    measureRoom: 'all',
    onPlace: 'all',
    onFrame: 'all',
    onScroll: 'all',
    onResize: 'all',
    onContentSize: 'all',
    connect: 'all',
  },
  snapshot: { part: 'all', save: 'all', begin: 'all', finish: 'all', finishElsewhere: 'all', restore: 'one' },
};

export type PointName = keyof typeof RULES;

/** What one feature has given to one point. */
export interface Contribution {
  point: PointName;
  extension: object;
  /** The feature's name. */
  giver: string;
  /** See `standingOf`. */
  standing: number;
}

/** The value that counts of each member, and `all` the extensions. */
export function combine(point: PointName, all: readonly object[]): object {
  const combined = Object.assign({}, ...all, { all }) as Record<string, unknown>;
  if (point !== 'input') return combined;
  // One member has two names.
  const giver = (all as Extensions<unknown>['input'][]).findLast(
    (each) => 'selectionHandler' in each || 'chooser' in each,
  );
  combined.chooser = combined.selectionHandler = giver?.selectionHandler ?? giver?.chooser;
  return combined;
}

/** A message for each value that takes the room of another feature's. */
export function findClashes(contributions: readonly Contribution[]): string[] {
  const holders = new Map<string, Contribution & { value: unknown }>();
  const messages: string[] = [];
  for (const contribution of contributions) {
    const { point, extension, giver, standing } = contribution;
    const rules: Record<string, Rule> = RULES[point];
    for (const [name, value] of Object.entries(extension)) {
      if (rules[name] !== 'one' || value === undefined) continue;
      const member = `${point}.${name === 'chooser' ? 'selectionHandler' : name}`;
      const holder = holders.get(member);
      if (holder && holder.giver !== giver && holder.value !== value && holder.standing >= standing)
        messages.push(`${holder.giver} and ${giver} both give ${member}, so only that of ${giver} counts.`);
      holders.set(member, { ...contribution, value });
    }
  }
  return messages;
}

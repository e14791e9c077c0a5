<script lang="ts">
  import { flushSync, type Snippet, untrack } from 'svelte';
  import type { VListElement } from '../auto.js';
  import { attributesIn, Bridge, copyOf } from './bridge.js';
  import Content from './Content.svelte';
  import type { Props } from './names.js';
  import type { Outlet } from './outlets.js';
  import type { StatusName } from './props.js';

  interface Own extends Props, Partial<Record<StatusName, Snippet>> {
    element?: VListElement;
    onSelectionChange?(detail: unknown): void;
    onDetailToggle?(detail: unknown): void;
  }

  let {
    element = $bindable(),
    selected = $bindable(),
    value = $bindable(),
    openDetails = $bindable(),
    expanded = $bindable(),
    items,
    columns,
    loading,
    empty,
    error,
    start,
    end,
    loadingMore,
    onSelectionChange,
    onDetailToggle,
    onTreeToggle,
    ...others
  }: Own = $props();

  /** Copies an array when it changes, in place too, and not when another prop of the same spread does. */
  function steady(read: () => unknown): () => unknown {
    const given = $derived.by(read);
    const copy = $derived(copyOf(given));
    return () => copy;
  }

  function onSelected(detail: { selected: unknown }): void {
    if (selected !== undefined) selected = detail.selected;
    if (value !== undefined) value = element?.value;
    onSelectionChange?.(detail);
  }

  function onToggled(detail: unknown): void {
    if (openDetails !== undefined) openDetails = element?.openDetails;
    onDetailToggle?.(detail);
  }

  function onFolded(detail: unknown): void {
    if (expanded !== undefined) expanded = element?.expanded;
    onTreeToggle?.(detail);
  }

  const arrays = [() => items, () => columns, () => selected, () => value, () => openDetails, () => expanded].map(steady);
  const given = $derived.by(() => {
    const [items, columns, selected, value, openDetails, expanded] = arrays.map((read) => read());
    const handlers = { onSelectionChange: onSelected, onDetailToggle: onToggled, onTreeToggle: onFolded };
    return { ...others, items, columns, selected, value, openDetails, expanded, ...handlers };
  });
  let outlets: Outlet[] = $state.raw([]);
  let bridge: Bridge | undefined;

  function render(): void {
    if (bridge) outlets = bridge.take();
  }

  function connect(list: HTMLElement): void {
    bridge = new Bridge(list as VListElement, () => flushSync(render));
    bridge.apply(given);
  }

  $effect.pre(() => {
    const props = given;
    untrack(() => {
      bridge?.apply(props);
      render();
    });
  });
</script>

<v-list {...attributesIn(others)} bind:this={element} use:connect>
  {#if loading}<div slot="loading">{@render loading()}</div>{/if}
  {#if empty}<div slot="empty">{@render empty()}</div>{/if}
  {#if error}<div slot="error">{@render error()}</div>{/if}
  {#if start}<div slot="start">{@render start()}</div>{/if}
  {#if end}<div slot="end">{@render end()}</div>{/if}
  {#if loadingMore}<div slot="loading-more">{@render loadingMore()}</div>{/if}
  <!-- In WebKit any new child of the list stops a scroll, so these have a parent of their own. -->
  <div slot="none">
    {#each outlets as outlet (outlet.key)}<Content {outlet} />{/each}
  </div>
</v-list>

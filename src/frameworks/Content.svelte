<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Outlet } from './outlets.js';

  const { outlet }: { outlet: Outlet } = $props();
  const draw = $derived(outlet.draw as Snippet<[unknown, unknown, unknown, unknown]>);
  const first = $derived(outlet.values[0]);
  const second = $derived(outlet.values[1]);
  const third = $derived(outlet.values[2]);
  const fourth = $derived(outlet.values[3]);
  /** The content waits for this, so that its own effects find it in its row. */
  let isPlaced = $state(false);

  function place(node: HTMLElement): { destroy(): void } {
    node.style.display = 'contents';
    outlet.container.append(node);
    isPlaced = true;
    return { destroy: () => node.remove() };
  }
</script>

<!-- Svelte needs the outer element to stay where it is. -->
<div>
  <div use:place>{#if isPlaced}{@render draw(first, second, third, fourth)}{/if}</div>
</div>

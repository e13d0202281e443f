<!-- One entry of a legend. A click hides its curves, and another brings them back. -->
<script lang="ts">
  import { FONT_SIZE } from "../../src-core/presentation/figure/draw/shapes.ts";
  import { shorten } from "../../src-core/presentation/figure/draw/text.ts";
  import { entryKey } from "../../src-core/presentation/figure/draw/legend.ts";
  import type { LegendEntry } from "../../src-core/presentation/figure/types.ts";
  import { hiddenEntries } from "./kept.ts";
  import Swatch from "./Swatch.svelte";

  interface Props {
    entry: LegendEntry;
    /** For an entry with no curves to hide. */
    fixed?: boolean;
    labelPx?: number;
  }

  let { entry, fixed = false, labelPx = 200 }: Props = $props();

  const hidden = hiddenEntries();

  const key = $derived(entryKey(entry));
  const text = $derived(shorten(entry.label, FONT_SIZE.label, labelPx));
</script>

{#if !fixed}
  {@const shown = !hidden.has(key)}
  <label class="key small" class:off={!shown} title="{shown ? 'Hide' : 'Show'} {entry.label}">
    <input
      type="checkbox"
      class="cover"
      aria-label="Show {entry.label}"
      checked={shown}
      onchange={() => hidden.delete(key) || hidden.add(key)}
    />
    <Swatch look={entry} />{text}
  </label>
{:else}
  <span class="key small" title={entry.label}><Swatch look={entry} />{text}</span>
{/if}

<style>
  .key {
    position: relative;
    display: inline-flex;
    gap: 5px;
    align-items: center;
    border-radius: 3px;
    color: var(--text);
    font-weight: 400;
    line-height: 20px;
    white-space: nowrap;
  }
  .key:has(:focus-visible) {
    outline-offset: -1px;
  }
  .off {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .off :global(svg) {
    opacity: 0.25;
  }
</style>

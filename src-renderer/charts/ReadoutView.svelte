<!-- The values under the pointer, and a ring on each point that they belong to. -->
<script lang="ts">
  import type { Readout } from "../../src-core/presentation/figure/readout.ts";
  import { waveformColour } from "../../src-core/presentation/figure/style.ts";
  import { palette } from "./palette.ts";
  import Swatch from "./Swatch.svelte";

  /** `x` and `y` are the pointer's place in the window. */
  let { readout, x, y }: { readout: Readout; x: number; y: number } = $props();

  const GAP_PX = 16;

  let width = $state(0);
  let height = $state(0);

  const left = $derived(x + GAP_PX + width < innerWidth - GAP_PX ? x + GAP_PX : x - GAP_PX - width);
  const top = $derived(Math.max(0, Math.min(y + GAP_PX, innerHeight - GAP_PX - height)));
</script>

{#each readout.lines as { at, waveformIndex }, index (index)}
  {#if at}
    <span
      class="ring"
      style:left="{at[0]}px"
      style:top="{at[1]}px"
      style:color={waveformColour(waveformIndex, palette())}
    ></span>
  {/if}
{/each}
<div
  class="readout floating small numeric"
  role="tooltip"
  popover="manual"
  {@attach (box) => box.showPopover()}
  style:left="{left}px"
  style:top="{top}px"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  {#each readout.heading as line, index (index)}<p class="ellipsis" class:muted={index > 0}>{line}</p>{/each}
  {#each readout.lines as line, index (index)}
    <Swatch look={line} /><span class="ellipsis">{line.label}</span><b>{line.text}</b>
  {/each}
</div>

<style>
  .ring {
    position: absolute;
    width: 11px;
    height: 11px;
    border: 2px solid var(--surface);
    border-radius: 50%;
    background: currentColor;
    box-shadow: 0 0 0 1px currentColor;
    translate: -50% -50%;
    pointer-events: none;
  }
  /* A popover lies above everything, and no panel can clip it. */
  .readout {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: 1px 8px;
    align-items: center;
    width: max-content;
    max-width: 400px;
    padding: 6px 10px;
    pointer-events: none;
  }
  p {
    grid-column: 1 / -1;
  }
  b {
    text-align: right;
    white-space: nowrap;
  }
</style>

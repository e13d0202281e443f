<script lang="ts">
  import { legendOf } from "../../src-core/presentation/figure/draw/legend.ts";
  import { canHide } from "../../src-core/presentation/figure/hide.ts";
  import type { Figure } from "../../src-core/presentation/figure/types.ts";
  import LegendKey from "./LegendKey.svelte";

  let { figure }: { figure: Figure } = $props();

  const entries = $derived(legendOf(figure));

  /** Labels are cut short once together they would need more than a line. */
  const isCrowded = $derived(entries.map(({ label }) => label).join("").length > 110);
</script>

{#if entries.length > 0}
  <div class="legend" role="group" aria-label="Legend">
    {#each entries as entry, index (index)}
      <LegendKey {entry} fixed={!canHide(figure, entry)} labelPx={isCrowded ? 130 : 300} />
    {/each}
  </div>
{/if}

<style>
  .legend {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0 14px;
    max-width: 100%;
    max-height: 60px;
    overflow: hidden auto;
    vertical-align: top;
  }
</style>

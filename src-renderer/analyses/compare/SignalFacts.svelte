<!-- Each waveform's compressed pulse, and the paper's two constraints on what is sent. -->
<script lang="ts">
  import type { CompressedPulses } from "../../../src-core/analyses/compare/compute/detail-types.ts";
  import {
    codeCaveat,
    compressedPulseTable,
  } from "../../../src-core/analyses/compare/present/tables/compressed-pulse.ts";
  import { waveformsTable } from "../../../src-core/analyses/compare/present/tables/waveforms.ts";
  import { brief, transposed } from "../../../src-core/presentation/table.ts";
  import DataTable from "../../controls/DataTable.svelte";
  import type { Computed } from "../../shell/view.ts";

  let { computed, pulses }: { computed: Computed; pulses: CompressedPulses } = $props();

  const tables = $derived([compressedPulseTable(computed, pulses), waveformsTable(computed)]);
  const caveat = $derived(codeCaveat(computed));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (A region that scrolls must take the keyboard.) -->
<div class="facts" role="region" aria-label="The waveforms' figures" tabindex="0">
  {#each tables as table, index (index)}<div>
      <DataTable table={transposed(brief(table))}>
        {#snippet heading(column)}
          {@const { label } = computed.result.waveforms[column - 1]}
          <span class="ellipsis" title={label}>{label}</span>
        {/snippet}
      </DataTable>
    </div>{/each}
</div>
{#if caveat}<p class="hint">{caveat}</p>{/if}

<style>
  .facts {
    --cell-padding: 1px 5px;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 8px 18px;
    justify-content: space-around;
    overflow-x: auto;
    font-size: 12px;
  }
  .facts :global(tbody th) {
    color: var(--text-muted);
  }
  span {
    display: block;
    max-width: 110px;
    margin-left: auto;
  }
  p {
    text-align: center;
  }
</style>

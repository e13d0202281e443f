<!-- The paper's two constraints for each waveform. It is also the key to the charts above it. -->
<script lang="ts">
  import { plainLooks } from "../../../src-core/analyses/compare/present/figures/layers.ts";
  import { waveformsTable } from "../../../src-core/analyses/compare/present/tables/waveforms.ts";
  import { brief, transposed } from "../../../src-core/presentation/table.ts";
  import DataTable from "../../controls/DataTable.svelte";
  import LegendKey from "../../charts/LegendKey.svelte";
  import { scrolling } from "../../controls/scrolling.ts";
  import type { Computed } from "../../shell/view.ts";

  let { computed }: { computed: Computed } = $props();

  const looks = $derived(plainLooks(computed));
</script>

<div class="facts" {...scrolling("The waveforms as sent")}>
  <DataTable table={transposed(brief(waveformsTable(computed)))}>
    {#snippet heading(column)}<LegendKey
        entry={looks[column - 1]}
        labelPx={looks.length > 3 ? 90 : 200}
      />{/snippet}
  </DataTable>
</div>

<style>
  .facts {
    --cell-padding: 1px 10px;
    display: grid;
    flex: none;
    justify-content: safe center;
    overflow-x: auto;
    font-size: 12px;
  }
  .facts :global(tbody th) {
    color: var(--text-muted);
  }
</style>

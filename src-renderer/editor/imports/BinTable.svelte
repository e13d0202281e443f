<script lang="ts">
  import { FEWEST_RECORDS, noiseBins } from "../../../src-core/scenario/noise-bins.ts";
  import type { MeasuredNoise } from "../../../src-core/scenario/types.ts";
  import { formatCount } from "../../../src-core/text/format.ts";
  import { binsTable } from "../../../src-core/analyses/compare/present/tables/measured.ts";
  import DataTable from "../../controls/DataTable.svelte";

  let { noise }: { noise: MeasuredNoise } = $props();

  const bins = $derived(noiseBins(noise));
  const strays = $derived(bins.reduce((left, { count }) => left - count, noise.swhM.length));
</script>

<div><DataTable table={binsTable(bins)} /></div>
{#if strays > 0}
  <p class="hint">
    {strays === 1 ? "1 record lies in a bin" : `${formatCount(strays)} records lie in bins`} of fewer than
    {FEWEST_RECORDS}, and {strays === 1 ? "is" : "are"} not used.
  </p>
{/if}

<style>
  div {
    --cell-padding: 2px 4px;
    display: grid;
    font-size: 12px;
  }
</style>

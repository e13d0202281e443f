<script lang="ts">
  import { FEWEST_RECORDS, noiseBins } from "../../../src-core/scenario/noise-bins.ts";
  import type { MeasuredNoise } from "../../../src-core/scenario/types.ts";
  import { formatCount, formatFixed, formatSignificant, NO_VALUE } from "../../../src-core/text/format.ts";

  let { noise }: { noise: MeasuredNoise } = $props();

  const bins = $derived(noiseBins(noise));
  const strays = $derived(bins.reduce((left, { count }) => left - count, noise.swhM.length));
</script>

<table aria-label="Measured noise by wave height">
  <thead>
    <tr><th>SWH, m</th><th>Median, cm</th><th>Quartiles</th><th>Records</th></tr>
  </thead>
  <tbody>
    {#each bins as { swhM, medianCm, lowCm, highCm, count } (swhM)}
      <tr>
        <td>{formatFixed(swhM, 2)}</td>
        <td>{formatSignificant(medianCm)}</td>
        <td class="muted">
          {count > 1 ? `${formatSignificant(lowCm)}–${formatSignificant(highCm)}` : NO_VALUE}
        </td>
        <td class="muted">{formatCount(count)}</td>
      </tr>
    {/each}
  </tbody>
</table>
{#if strays > 0}
  <p class="hint">
    {strays === 1 ? "1 record lies in a bin" : `${formatCount(strays)} records lie in bins`} of fewer than
    {FEWEST_RECORDS}, and {strays === 1 ? "is" : "are"} not used.
  </p>
{/if}

<style>
  table {
    width: 100%;
    font-size: 12px;
  }
  th,
  td {
    padding: 2px 4px;
    white-space: nowrap;
  }
</style>

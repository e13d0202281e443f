<!-- The paper's two constraints for each waveform. It is also the key to the charts above it. -->
<script lang="ts">
  import { plainLooks } from "../../../src-core/analyses/compare/present/figures/layers.ts";
  import { formatFixed, formatPercent, formatSignificant } from "../../../src-core/text/format.ts";
  import LegendKey from "../../charts/LegendKey.svelte";
  import type { Computed } from "../../shell/view.ts";

  let { computed }: { computed: Computed } = $props();

  const looks = $derived(plainLooks(computed));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (A region that scrolls must take the keyboard.) -->
<div class="facts" role="region" aria-label="The waveforms as sent" tabindex="0">
  <table>
    <thead>
      <tr>
        <th scope="row" class="text">Waveform</th>
        {#each looks as look, index (index)}
          <th scope="col"><LegendKey entry={look} labelPx={looks.length > 3 ? 90 : 200} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#snippet row(name: string, text: (facts: Computed["result"]["waveforms"][number]) => string)}
        <tr>
          <th scope="row" class="muted">{name}</th>
          {#each computed.result.waveforms as facts (facts.id)}<td>{text(facts)}</td>{/each}
        </tr>
      {/snippet}
      {@render row("Occupied bandwidth (99%), MHz", (facts) =>
        formatSignificant(facts.occupiedBandwidthMHz, 4),
      )}
      {@render row("Power outside the band", (facts) => formatPercent(facts.outOfBandShare, 2))}
      {@render row("Peak factor, dB", (facts) => formatFixed(facts.peakFactorDb, 1))}
    </tbody>
  </table>
</div>

<style>
  .facts {
    flex: none;
    overflow-x: auto;
    font-size: 12px;
    white-space: nowrap;
  }
  table {
    margin-inline: auto;
  }
  th,
  td {
    padding-block: 1px;
  }
  tbody tr:last-child > * {
    border-bottom: 0;
  }
</style>

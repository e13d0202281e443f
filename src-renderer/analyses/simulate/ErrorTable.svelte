<!-- Simulated errors, each with a small plot of its rms error and interval against the prediction. -->
<script lang="ts">
  import { waveformColour } from "../../../src-core/presentation/figure/style.ts";
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import type { SimulationRow } from "../../../src-core/analyses/simulate/compute/types.ts";
  import type { Table } from "../../../src-core/presentation/table.ts";
  import DataTable from "../../controls/DataTable.svelte";
  import { palette } from "../../charts/palette.ts";

  /** `table` is that of the `rows`. */
  let { scenario, table, rows }: { scenario: Scenario; table: Table; rows: SimulationRow[] } = $props();

  const PLOT_PX = 120;
  const EDGE_PX = 5;
  /** The plot runs from the prediction over this to the prediction times this. */
  const WIDEST_RATIO = 1.6;

  function place(ratio: number): number {
    const share = Math.log(ratio) / Math.log(WIDEST_RATIO);
    return PLOT_PX / 2 + (PLOT_PX / 2 - EDGE_PX) * Math.max(-1, Math.min(1, share));
  }
</script>

<div>
  <DataTable {table} captioned pictureHeading="Against prediction">
    {#snippet picture(line)}
      {@const row = rows[line]}
      {@const { rangeRmseCm: rms, predictedCm } = row}
      {#if rms !== null && predictedCm !== null}
        {@const index = scenario.waveforms.findIndex(({ id }) => id === row.waveform)}
        {@const at = (valueCm: number | null) => place((valueCm ?? rms) / predictedCm)}
        <svg width={PLOT_PX} height="24" aria-hidden="true" style:color={waveformColour(index, palette())}>
          <path d="M{PLOT_PX / 2} 0v24" stroke="var(--text-muted)" />
          <path
            d="M{at(row.rangeRmseLowCm)} 12H{at(row.rangeRmseHighCm)}"
            stroke="currentColor"
            stroke-width="2"
          />
          <circle cx={at(rms)} cy="12" r="3.5" class:beyond={rms > WIDEST_RATIO * predictedCm} />
        </svg>
      {/if}
    {/snippet}
  </DataTable>
</div>

<style>
  div {
    --cell-padding: 3px 7px;
    display: grid;
    max-width: 1100px;
  }
  div :global {
    th:first-child {
      max-width: 150px;
      padding-left: 0;
    }
    thead th {
      position: sticky;
      top: -6px;
      background: var(--surface);
    }
  }
  @container main (width < 800px) {
    div {
      --cell-padding: 3px 5px;
    }
    div :global(.picture) {
      display: none;
    }
  }
  svg {
    display: block;
  }
  circle {
    fill: currentColor;
  }
  .beyond {
    fill: var(--surface);
    stroke: currentColor;
  }
</style>

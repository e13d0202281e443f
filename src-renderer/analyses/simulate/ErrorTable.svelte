<!-- Simulated errors, each with a small plot of its rms error and interval against the prediction. -->
<script lang="ts">
  import { waveformColour } from "../../../src-core/presentation/figure/style.ts";
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { failuresText } from "../../../src-core/analyses/simulate/compute/result.ts";
  import { simulationTable } from "../../../src-core/analyses/simulate/present/table.ts";
  import type { SimulationRow } from "../../../src-core/analyses/simulate/compute/types.ts";
  import { palette } from "../../charts/palette.ts";

  let { scenario, title, rows }: { scenario: Scenario; title: string; rows: SimulationRow[] } = $props();

  const PLOT_PX = 120;
  const EDGE_PX = 5;
  /** The plot runs from the prediction over this to the prediction times this. */
  const WIDEST_RATIO = 1.6;

  const table = $derived(simulationTable(scenario, rows));

  function place(valueCm: number, predictedCm: number): number {
    const share = Math.log(valueCm / predictedCm) / Math.log(WIDEST_RATIO);
    return PLOT_PX / 2 + (PLOT_PX / 2 - EDGE_PX) * Math.max(-1, Math.min(1, share));
  }

  const colourOf = ({ waveform }: SimulationRow): string =>
    waveformColour(
      scenario.waveforms.findIndex(({ id }) => id === waveform),
      palette(),
    );
</script>

<table>
  <caption class="muted">{title}</caption>
  <thead>
    <tr>
      {#each table.header as heading, column (heading)}
        <th scope="col" class:text={column < table.nameColumns}>{heading}</th>
      {/each}
      <th scope="col" class="plot">Against prediction</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row, line (line)}
      {@const { rangeRmseCm: rms, predictedCm } = row}
      <tr title={row.failed > 0 ? `Of the fits, ${failuresText(row)}.` : undefined}>
        <th scope="row" class="ellipsis" title={table.rows[line][0]}>{table.rows[line][0]}</th>
        {#each table.rows[line].slice(1) as cell, column (column)}
          <td class:text={column + 1 < table.nameColumns}>{cell}</td>
        {/each}
        <td class="plot">
          {#if rms !== null && predictedCm !== null}
            {@const [low, high] = [row.rangeRmseLowCm, row.rangeRmseHighCm].map((end) =>
              place(end ?? rms, predictedCm),
            )}
            <svg width={PLOT_PX} height="24" aria-hidden="true" style:color={colourOf(row)}>
              <path class="prediction" d="M{PLOT_PX / 2} 0v24" />
              <path class="interval" d="M{low} 12H{high}" />
              <circle
                cx={place(rms, predictedCm)}
                cy="12"
                r="3.5"
                class:beyond={rms > WIDEST_RATIO * predictedCm}
              />
            </svg>
          {/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    max-width: 1100px;
    white-space: nowrap;
  }
  caption {
    font-size: 12px;
    text-align: left;
  }
  th,
  td {
    padding-inline: 7px;
  }
  th:first-child {
    max-width: 150px;
    padding-left: 0;
  }
  thead th {
    position: sticky;
    top: -6px;
    background: var(--surface);
    white-space: normal;
  }
  .plot {
    width: 134px;
    text-align: center;
  }
  td.plot {
    padding-block: 0;
  }
  svg {
    display: block;
  }
  .prediction {
    stroke: var(--text-muted);
  }
  .interval {
    stroke: currentColor;
    stroke-width: 2;
  }
  circle {
    fill: currentColor;
  }
  .beyond {
    fill: var(--surface);
    stroke: currentColor;
  }
</style>

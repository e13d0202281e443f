<!-- One scenario's rows in the table of key values. -->
<script lang="ts">
  import { SWH_PER_SIGMA_Z } from "../../src-core/constants.ts";
  import { scenarioName } from "../../src-core/scenario/name.ts";
  import { formatFixed, formatShort } from "../../src-core/text/format.ts";
  import Swatch from "../charts/Swatch.svelte";
  import type { Computed } from "./view.ts";
  import type { KeyColumn } from "./key-columns.ts";

  interface Props {
    computed: Computed;
    columns: KeyColumn[];
    /** An overlaid scenario has a heading, and an operating point of its own. */
    overlaid?: boolean;
  }

  let { computed, columns, overlaid = false }: Props = $props();

  const { operatingPoint, waveforms, verdict } = $derived(computed.result);
</script>

<tbody>
  {#if overlaid}
    {@const name = scenarioName(computed.scenario)}
    <tr>
      <th scope="rowgroup" colspan={columns.length + 1} class="scenario">
        <span class="name hint">
          <strong class="ellipsis" title={name}>{name}</strong>
          SNR {formatFixed(operatingPoint.echoSnrDb, 1)} dB, SWH {formatShort(
            SWH_PER_SIGMA_Z * operatingPoint.sigmaZM,
            4,
          )} m
        </span>
      </th>
    </tr>
  {/if}
  {#each operatingPoint.rows as row, index (index)}
    {@const { label } = waveforms[index]}
    {@const best = row.waveform === verdict.winner}
    <tr class:best>
      <th scope="row">
        <span class="name">
          {#if !overlaid}<Swatch waveformIndex={index} />{/if}
          <span class="ellipsis" class:indented={overlaid} title={label}>{label}</span>
          {#if best}<span class="tag">best</span>{/if}
        </span>
      </th>
      {#each columns as { title, text } (title)}<td>{text(row, computed.scenario)}</td>{/each}
    </tr>
  {/each}
</tbody>

<style>
  tr:hover {
    background: var(--surface-sunken);
  }
  th,
  td {
    padding: var(--row-padding) 4px var(--row-padding) var(--column-gap);
    border: 0;
    line-height: 18px;
    white-space: nowrap;
  }
  th {
    width: 100%;
    min-width: 120px;
    max-width: 0;
    padding-left: 0;
  }
  .scenario {
    padding-top: 2px;
    border-top: 1px solid var(--border);
  }
  .name {
    display: flex;
    gap: 7px;
    align-items: center;
  }
  .indented {
    padding-left: 35px;
  }
  .best > :nth-child(-n + 2) {
    font-weight: 600;
  }
  .tag {
    padding: 0 6px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 11px;
  }
</style>

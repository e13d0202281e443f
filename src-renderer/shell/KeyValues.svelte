<script lang="ts">
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { keyColumns } from "./key-columns.ts";
  import KeyRows from "./KeyRows.svelte";

  const results = workbenchResults();

  const { current, overlays } = $derived(results);
  const columns = $derived(current ? keyColumns(current.scenario, preferences.level) : []);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="box result"
  role="group"
  aria-label="Key values"
  tabindex="0"
  style:--columns={Math.max(columns.length, 3)}
>
  {#if current}
    <table
      class:wide={columns.length > 3}
      class:long={overlays.length > 0 || current.result.waveforms.length > 4}
    >
      <thead>
        <tr>
          <th class="text">Waveform</th>
          {#each columns as { title, unit, explanation } (title)}
            <th title={explanation}>{title}<span class="comma">,</span> <span class="unit">{unit}</span></th>
          {/each}
        </tr>
      </thead>
      <KeyRows computed={current} {columns} />
      {#each overlays as overlay, index (index)}<KeyRows computed={overlay} {columns} overlaid />{/each}
    </table>
  {/if}
</div>

<style>
  /* Its width does not follow the numbers, or a slider would change length as it is dragged. */
  .box {
    position: relative;
    width: calc(30vw + var(--columns) * 84px - 220px);
    max-width: 100%;
    max-height: max(132px, 19vh);
    overflow: auto;
  }
  table {
    --row-padding: 2px;
    --column-gap: 16px;
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
  }
  .long {
    --row-padding: 0px;
  }
  th {
    position: sticky;
    top: 0;
    padding: 2px 4px 2px var(--column-gap);
    background: var(--page);
    line-height: 18px;
    white-space: nowrap;
  }
  th:first-child {
    padding-left: 0;
  }
  @media (max-width: 1600px) {
    .box {
      width: calc(24vw + var(--columns) * 36px);
    }
    .wide {
      --column-gap: 8px;
    }
    .wide th {
      line-height: 13px;
    }
    .wide .comma {
      display: none;
    }
    .wide .unit {
      display: block;
    }
  }
</style>

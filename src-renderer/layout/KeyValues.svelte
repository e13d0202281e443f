<script lang="ts">
  import Swatch from "../charts/Swatch.svelte";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import { keyColumns } from "./key-columns.ts";

  const results = workbenchResults();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="box result" role="group" aria-label="Key values" tabindex="0">
  {#if results.current}
    {@const { scenario, result } = results.current}
    {@const columns = keyColumns(scenario, preferences.level)}
    <table class:tight={columns.length > 4}>
      <thead>
        <tr>
          <th class="text">Waveform</th>
          {#each columns as { title, unit, explanation } (title)}
            <th title={explanation}>{title}<span class="comma">,</span> <span class="unit">{unit}</span></th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each result.operatingPoint.rows as row, index (index)}
          {@const { label } = result.waveforms[index]}
          {@const best = row.waveform === result.verdict.winner}
          <tr class:best>
            <th scope="row">
              <span class="name">
                <Swatch waveformIndex={index} />
                <span class="ellipsis" title={label}>{label}</span>
                {#if best}<span class="tag">best</span>{/if}
              </span>
            </th>
            {#each columns as { title, text } (title)}<td>{text(row)}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</div>

<style>
  .box {
    position: relative;
    max-height: max(132px, 19vh);
    overflow: auto;
  }
  table {
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
  }
  th,
  td {
    padding: 2px 4px 2px 16px;
    white-space: nowrap;
  }
  th:first-child {
    width: 100%;
    min-width: 110px;
    max-width: 0;
    padding-left: 0;
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--page);
    line-height: 18px;
  }
  tbody > tr > * {
    border: 0;
    line-height: 18px;
  }
  tbody:has(> :nth-child(5)) > tr > * {
    padding-block: 0;
  }
  tbody > tr:hover {
    background: var(--surface-sunken);
  }
  .name {
    display: flex;
    gap: 7px;
    align-items: center;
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
  @media (max-width: 1600px) {
    .tight :is(th, td):not(:first-child) {
      padding-left: 8px;
    }
    .tight thead th {
      line-height: 13px;
    }
    .tight .comma {
      display: none;
    }
    .tight .unit {
      display: block;
    }
  }
</style>

<script lang="ts">
  import { operatingPointName } from "../../src-core/analyses/compare/names.ts";
  import { scenarioName } from "../../src-core/scenario/name.ts";
  import { operatingTable } from "../../src-core/analyses/compare/present/tables/operating-point.ts";
  import { brief, type Table } from "../../src-core/presentation/table.ts";
  import DataTable from "../controls/DataTable.svelte";
  import { scrolling } from "../controls/scrolling.ts";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchResults } from "../state/results.svelte.ts";
  import type { Computed } from "./view.ts";

  const results = workbenchResults();

  const { early, overlays } = $derived(results);
  const current = $derived(early ?? results.current);
  const tableOf = (computed: Computed): Table =>
    brief(operatingTable(computed, preferences, current?.scenario));
  const table = $derived(current && tableOf(current));
  const others = $derived(
    overlays.map((overlay) => ({
      ...tableOf(overlay),
      title: scenarioName(overlay.scenario),
      caption: operatingPointName(overlay.scenario, preferences),
    })),
  );
  const numbers = $derived((table?.columns.length ?? 0) - 1);
</script>

<div
  class="box"
  class:result={!early}
  class:wide={numbers > 3}
  class:long={overlays.length > 0 || (table?.rows.length ?? 0) > 4}
  {...scrolling("Key values", "group")}
  style:--columns={Math.max(numbers, 3)}
>
  {#if table}<DataTable {table} {others} tag="best" />{/if}
</div>

<style>
  /* Its width does not follow the numbers, or a slider would change length as it is dragged. */
  .box {
    --row-padding: 2px;
    --column-width: 86px;
    --column-gap: 16px;
    --cell-padding: var(--row-padding) 4px var(--row-padding) var(--column-gap);
    position: relative;
    width: calc(190px + var(--columns) * var(--column-width));
    max-width: calc(100cqw - 410px);
    max-height: 34vh;
    overflow: auto;
    line-height: 18px;
    white-space: nowrap;
  }
  .long {
    --row-padding: 0px;
  }
  .box :global {
    table {
      width: 100%;
      border-collapse: separate;
      border-spacing: 0;
    }
    thead th {
      position: sticky;
      top: 0;
      padding-block: 2px;
      background: var(--page);
    }
    th:first-child {
      width: 100%;
      min-width: 120px;
      max-width: 0;
      padding-left: 0;
    }
    tbody tr > * {
      border: 0;
    }
    tbody tr:hover {
      background: var(--surface-sunken);
    }
    [scope="rowgroup"] {
      padding-top: 2px;
      box-shadow: 0 -1px var(--border);
    }
  }
  @container main (width < 970px) {
    .box {
      width: auto;
      max-width: none;
    }
  }
  @container main (width < 1400px) {
    .wide {
      --column-gap: 8px;
      --column-width: 55px;
    }
    .wide :global {
      thead {
        line-height: 13px;
      }
      .comma {
        display: none;
      }
      .unit {
        display: block;
      }
    }
  }
</style>

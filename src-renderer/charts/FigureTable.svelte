<script lang="ts" module>
  const choice = $state({ decimalComma: false });
</script>

<script lang="ts">
  import { sum } from "d3-array";
  import { csvText } from "../../src-core/presentation/csv.ts";
  import { figureTables, roundedTable } from "../../src-core/presentation/figure/table.ts";
  import type { Figure } from "../../src-core/presentation/figure/types.ts";
  import { counted, formatCount } from "../../src-core/text/format.ts";
  import CheckField from "../controls/CheckField.svelte";
  import DataTable from "../controls/DataTable.svelte";
  import Icon from "../controls/Icon.svelte";
  import { api } from "../state/api.ts";
  import { notify } from "../state/notices.svelte.ts";

  let { figure, stale }: { figure: Figure; stale: boolean } = $props();

  /** More cells than this would make an edit slow to show. The copy has them all. */
  const CELLS_AT_ONCE = 1500;

  let pages = $state(1);

  const tables = $derived(figureTables(figure));
  const rowCount = $derived(sum(tables, ({ rows }) => rows.length));

  async function copy(): Promise<void> {
    const options = { tabs: true, decimalComma: choice.decimalComma };
    await api.copyText(tables.map(({ header, rows }) => csvText(header, rows, options)).join("\n"));
    notify(`Copied ${counted(rowCount, "row")}, ready to paste into a spreadsheet.`);
  }
</script>

<div class="numbers">
  <div class="toolbar">
    <button type="button" disabled={stale} onclick={copy}><Icon name="copy" />Copy table</button>
    <CheckField
      label="Copy with decimal commas"
      checked={choice.decimalComma}
      onchange={(on) => (choice.decimalComma = on)}
    />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (A region that scrolls must take the keyboard.) -->
  <div class="scroller" role="region" aria-label="The numbers of {figure.title}" tabindex="0">
    {#each tables as { header, rows }, index (index)}
      {@const shown = pages * Math.ceil(CELLS_AT_ONCE / header.length)}
      <DataTable table={roundedTable(figure.title, { header, rows }, shown)} />
      {#if rows.length > shown}
        <p class="toolbar muted more">
          {formatCount(shown)} of {formatCount(rows.length)} rows. The copy has them all.
          <button type="button" onclick={() => pages++}>Show more</button>
        </p>
      {/if}
    {/each}
  </div>
</div>

<style>
  .numbers {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 6px;
    padding-top: 4px;
  }
  .scroller {
    overflow: auto;
  }
  .scroller :global(table) {
    min-width: min(100%, 560px);
  }
  .scroller :global(th) {
    position: sticky;
    top: 0;
    background: var(--surface);
    box-shadow: 0 1px var(--border);
  }
  .scroller :global(.heading) {
    display: -webkit-box;
    min-width: 110px;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 5;
    line-clamp: 5;
  }
  .more {
    padding: 8px 10px;
  }
</style>

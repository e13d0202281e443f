<!-- The first rows as they are understood, so that a wrong column or decimal mark shows at a glance. -->
<script lang="ts">
  import { type Column, type Table, valueAt } from "../../../src-core/text/tables/table.ts";
  import { formatShort } from "../../../src-core/text/format.ts";

  let { table, columns }: { table: Table; columns: { title: string; column: Column }[] } = $props();

  const SHOWN = 3;
</script>

<table aria-label="First rows, as read">
  <thead>
    <tr>
      <th>Line</th>
      {#each columns as { title } (title)}<th>{title}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows.slice(0, SHOWN) as row (row.line)}
      <tr>
        <td class="muted">{row.line}</td>
        {#each columns as { title, column } (title)}
          {@const value = valueAt(table, row, column)}
          <td>{formatShort(typeof value === "number" ? value : null, 7)}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    font-size: 12px;
  }
  th,
  td {
    padding: 1px 6px;
  }
</style>

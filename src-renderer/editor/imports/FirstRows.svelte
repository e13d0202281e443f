<!-- The first rows as they are understood, so that a wrong column or decimal mark shows at a glance. -->
<script lang="ts">
  import { aside } from "../../../src-core/presentation/message.ts";
  import { type Column, type Table, valueAt } from "../../../src-core/text/tables/table.ts";
  import { formatShort } from "../../../src-core/text/format.ts";
  import { tabulate } from "../../../src-core/presentation/table.ts";
  import DataTable from "../../controls/DataTable.svelte";

  let { table, columns }: { table: Table; columns: { title: string; column: Column }[] } = $props();

  const SHOWN = 3;

  const shown = $derived(
    tabulate(table.rows.slice(0, SHOWN), [
      { heading: "Line", cell: ({ line }) => aside(String(line)) },
      ...columns.map(({ title, column }) => ({
        heading: title,
        cell(row: Table["rows"][number]) {
          const value = valueAt(table, row, column);
          return formatShort(typeof value === "number" ? value : null, 7);
        },
      })),
    ]),
  );
</script>

<div><DataTable table={{ title: "First rows, as read", ...shown }} /></div>

<style>
  div {
    --cell-padding: 1px 6px;
    display: grid;
    font-size: 12px;
  }
</style>

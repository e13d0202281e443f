<!-- The first rows as they are understood, so that a wrong column or decimal mark shows at a glance. -->
<script lang="ts">
  import { aside } from "../../../src-core/presentation/message.ts";
  import { type Column, complexAt, type Table } from "../../../src-core/text/tables/table.ts";
  import { formatShort } from "../../../src-core/text/format.ts";
  import { tabulate } from "../../../src-core/presentation/table.ts";
  import DataTable from "../../controls/DataTable.svelte";

  let { table, columns }: { table: Table; columns: { title: string; column: Column }[] } = $props();

  const SHOWN = 3;

  const shown = $derived(
    tabulate(table.rows.slice(0, SHOWN), [
      { heading: table.columns[0].line ? "No." : "Line", cell: ({ line }) => aside(String(line)) },
      ...columns.map(({ title, column }) => ({
        heading: title,
        cell(row: Table["rows"][number]) {
          const value = complexAt(table, row, column);
          if (typeof value === "string") return formatShort(null);
          const [real, imaginary] = value;
          if (imaginary === 0) return formatShort(real, 7);
          return `${formatShort(real, 4)} ${imaginary < 0 ? "−" : "+"} ${formatShort(Math.abs(imaginary), 4)}i`;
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

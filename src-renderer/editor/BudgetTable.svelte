<script lang="ts">
  import { linkBudgetTable } from "../../src-core/analyses/compare/present/tables/link-budget.ts";
  import { brief } from "../../src-core/presentation/table.ts";
  import type { Budget } from "../../src-core/scenario/link-budget.ts";
  import type { Scenario } from "../../src-core/scenario/types.ts";
  import DataTable from "../controls/DataTable.svelte";

  let { budget, scenario }: { budget: Budget; scenario: Scenario } = $props();
</script>

<div><DataTable table={brief(linkBudgetTable(scenario, budget))} /></div>

<style>
  div {
    --cell-padding: 2px 3px;
    display: grid;
    margin-inline: -3px;
    font-size: 11.5px;
  }
  div :global {
    tbody tr:not(:has(+ .strong)) > * {
      border-color: transparent;
    }
    tr:has(+ .strong) > * {
      border-color: var(--border-strong);
    }
    td.text {
      color: var(--text-muted);
    }
  }
</style>

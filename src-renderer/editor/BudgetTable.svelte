<script lang="ts">
  import type { Scenario } from "../../src-core/scenario/types.ts";
  import type { Budget } from "../../src-core/scenario/link-budget.ts";
  import { echoSnrOverQ0Db } from "../../src-core/scenario/units.ts";
  import { formatFixed, formatSigned } from "../../src-core/text/format.ts";

  let { budget, scenario }: { budget: Budget; scenario: Scenario } = $props();

  const seaDb = $derived(echoSnrOverQ0Db(scenario));
</script>

{#snippet line(label: string, term: string, db: string, total = false)}
  <tr class:total>
    <th scope="row">{label}</th>
    <td class="muted">{term}</td>
    <td>{db}</td>
  </tr>
{/snippet}

<table aria-label="Link budget in decibels">
  <thead>
    <tr><th class="text">Line</th><th>Factor</th><th>dB</th></tr>
  </thead>
  <tbody>
    {#each budget.lines as { label, term, db } (label)}
      {@render line(label, term, formatSigned(db, 2))}
    {/each}
    {@render line("Signal level", "q0", formatFixed(budget.q0Db, 2), true)}
    {@render line("Sea in the footprint", "σ0·area/2", formatSigned(seaDb, 2))}
    {@render line("Echo SNR", "", formatFixed(budget.q0Db + seaDb, 2), true)}
  </tbody>
</table>

<style>
  table {
    font-size: 11.5px;
  }
  th,
  td {
    padding: 2px 0 2px 6px;
    border-color: transparent;
  }
  th:first-child {
    padding-left: 0;
  }
  td {
    white-space: nowrap;
  }
  .total > * {
    border-top: 1px solid var(--border-strong);
    font-weight: 600;
  }
  tr:has(+ .total) > * {
    border-bottom: 0;
  }
</style>

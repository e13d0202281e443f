<!-- How much of the gain is left when one thing changes, in sentences and in numbers. -->
<script lang="ts">
  import type { Optimum } from "../../../src-core/analyses/optimise/compute/types.ts";
  import { BEST_FOUND, TOPIC_TITLES } from "../../../src-core/analyses/optimise/present/summary.ts";
  import { casesTable } from "../../../src-core/analyses/optimise/present/tables.ts";
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import DataTable from "../../controls/DataTable.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { scrolling } from "../../controls/scrolling.ts";

  let { scenario, optimum }: { scenario: Scenario; optimum: Optimum } = $props();

  const table = $derived(casesTable(scenario, optimum));
</script>

<div class="verdict" {...scrolling("Verdict on the best waveform")}>
  <div class="stack">
    <dl>
      {#each optimum.findings as { topic, text } (topic)}
        <dt class="muted">{TOPIC_TITLES[topic]}</dt>
        <dd><Prose {text} /></dd>
      {/each}
    </dl>
    {#each optimum.warnings.filter(({ code }) => code !== "optimum-outdated") as { code, message } (code)}
      <p class="message warning small"><Prose text={message} /></p>
    {/each}
    <p class="hint">{BEST_FOUND}</p>
  </div>
  <div class="cases stack">
    <DataTable {table} />
    <p class="hint"><Prose text={table.caption ?? ""} /></p>
  </div>
</div>

<style>
  .verdict {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 12px 28px;
    align-content: start;
    min-height: 0;
    padding: 4px 4px 4px 0;
    overflow: auto;
    outline-offset: -2px;
  }
  .verdict > div {
    flex: 1 1 380px;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 5px 12px;
    overflow-wrap: anywhere;
  }
  .verdict > .cases {
    --cell-padding: 2px 7px;
    flex-basis: 460px;
  }
  .cases :global(tr.strong) {
    font-weight: 600;
  }
</style>

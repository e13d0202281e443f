<!-- What a simulation shows, in sentences and in numbers. -->
<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { simulationResult } from "../../../src-core/analyses/simulate/compute/result.ts";
  import {
    operatingErrors,
    simulationCsv,
    sweepErrors,
  } from "../../../src-core/analyses/simulate/present/table.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import Icon from "../../controls/Icon.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { scrolling } from "../../controls/scrolling.ts";
  import { api } from "../../state/api.ts";
  import { notifySaved } from "../../state/notices.svelte.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import ErrorTable from "./ErrorTable.svelte";
  import type { SimulationRun } from "./runs.svelte.ts";

  let { scenario, run, stale }: { scenario: Scenario; run: SimulationRun; stale: boolean } = $props();
  let decimalComma = $state(false);

  const result = $derived(simulationResult(scenario, run.simulation));
  const exportable = $derived(!stale && run.task.status === "done");

  async function save(): Promise<void> {
    const content = simulationCsv([result], { excel: true, decimalComma });
    notifySaved(await api.saveFile({ suggestedName: "simulation.csv", content }));
  }
</script>

<div class="summary stack" {...scrolling("Summary of the simulation")}>
  {#if result.rows.length === 0}
    <p class="centred muted">{run.task.running ? "Simulating the first point…" : "No point was finished."}</p>
  {:else}
    <div class="findings">
      {#each result.findings as finding, index (index)}<p><Prose text={finding} /></p>{/each}
    </div>
    <ErrorTable {scenario} table={operatingErrors(scenario, result, preferences)} rows={result.rows} />
    {#each result.warnings as { code, message } (code)}
      <p class="message warning small"><Prose text={message} /></p>
    {/each}
    {#if result.sweep.length > 0}
      <ErrorTable {scenario} table={sweepErrors(scenario, result)} rows={result.sweep} />
    {/if}
    <div class="toolbar">
      <button type="button" disabled={!exportable} onclick={save}><Icon name="export" />Save as CSV</button>
      <CheckField label="With decimal commas" checked={decimalComma} onchange={(on) => (decimalComma = on)} />
    </div>
  {/if}
</div>

<style>
  .summary {
    flex: 1;
    padding: 6px 4px 4px 0;
    overflow: auto;
    outline-offset: -2px;
  }
  .findings p:first-child {
    font-weight: 600;
  }
</style>

<!-- What a simulation shows, in sentences and in numbers. -->
<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { simulationResult } from "../../../src-core/analyses/simulate/compute/result.ts";
  import {
    operatingErrors,
    simulationCsv,
    sweepErrors,
  } from "../../../src-core/analyses/simulate/present/table.ts";
  import type { Simulation } from "../../../src-core/analyses/simulate/compute/types.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import Icon from "../../controls/Icon.svelte";
  import Prose from "../../controls/Prose.svelte";
  import { api } from "../../state/api.ts";
  import { notifySaved } from "../../state/notices.svelte.ts";
  import { figureOptions } from "../compare/choices.svelte.ts";
  import ErrorTable from "./ErrorTable.svelte";

  interface Props {
    scenario: Scenario;
    simulation: Simulation;
    running: boolean;
    exportable: boolean;
  }

  let { scenario, simulation, running, exportable }: Props = $props();
  let decimalComma = $state(false);

  const result = $derived(simulationResult(scenario, simulation));

  async function save(): Promise<void> {
    const content = simulationCsv([result], { excel: true, decimalComma });
    notifySaved(await api.saveFile({ suggestedName: "simulation.csv", content }));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (A region that scrolls must take the keyboard.) -->
<div class="summary" role="region" aria-label="Summary of the simulation" tabindex="0">
  {#if result.rows.length === 0}
    <p class="waiting muted">{running ? "Simulating the first point…" : "No point was finished."}</p>
  {:else}
    <div class="findings">
      {#each result.findings as finding, index (index)}<p><Prose text={finding} /></p>{/each}
    </div>
    <ErrorTable
      {scenario}
      table={operatingErrors(scenario, result, figureOptions(scenario))}
      rows={result.rows}
    />
    {#each result.warnings as { code, message } (code)}<p class="message warning">
        <Prose text={message} />
      </p>{/each}
    {#if result.sweep.length > 0}<ErrorTable
        {scenario}
        table={sweepErrors(scenario, result)}
        rows={result.sweep}
      />{/if}
    <div class="toolbar">
      <button type="button" disabled={!exportable} onclick={save}><Icon name="export" />Save as CSV</button>
      <CheckField label="With decimal commas" checked={decimalComma} onchange={(on) => (decimalComma = on)} />
    </div>
  {/if}
</div>

<style>
  .summary {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 10px;
    min-width: 0;
    padding: 6px 4px 4px 0;
    overflow: auto;
    outline-offset: -2px;
  }
  .waiting {
    margin: auto;
  }
  .findings {
    overflow-wrap: anywhere;
  }
  .findings p:first-child {
    font-weight: 600;
  }
  .message {
    font-size: 12px;
  }
</style>

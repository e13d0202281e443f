<!-- One run, as far as it has come: a summary, or one of its figures. -->
<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { isSweep, SIMULATION_FIGURES } from "../../../src-core/analyses/simulate/present/figures.ts";
  import { thresholdFindings } from "../../../src-core/analyses/simulate/compute/findings.ts";
  import { estimatorsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Prose from "../../controls/Prose.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import { figureOptions } from "../compare/choices.svelte.ts";
  import { chosen, type Page, type SimulationRun } from "./runs.svelte.ts";
  import Summary from "./Summary.svelte";

  let { run, scenario: latest }: { run: SimulationRun; scenario: Scenario } = $props();

  const stale = $derived(!run.matches(latest));
  // A waveform that was only renamed shows its new name.
  const scenario = $derived(stale ? run.scenario : latest);
  const simulation = $derived(run.simulation);
  const count = $derived(`${simulation.points.length} of ${run.plannedPoints} points`);

  const pages = $derived([
    { value: "summary" as Page, label: "Summary" },
    ...Object.entries(SIMULATION_FIGURES)
      .filter(([, { needsSweep }]) => !needsSweep || isSweep(scenario, simulation))
      .map(([value, { label }]) => ({ value: value as Page, label })),
  ]);
  const page = $derived(pages.some(({ value }) => value === chosen.page) ? chosen.page : "summary");
  const estimators = $derived(estimatorsOf(scenario));
  const estimator = $derived(estimators.includes(chosen.estimator) ? chosen.estimator : "ml");
  const rows = $derived(simulation.points.flatMap((point) => point.rows));
</script>

<div class="results" data-simulation={stale ? "stale" : run.task.status}>
  <div class="toolbar">
    <Segmented label="What to show" value={page} options={pages} onchange={(next) => (chosen.page = next)} />
    {#if estimators.length > 1 && page !== "summary"}
      <Segmented
        label="Estimator"
        value={estimator}
        options={estimators.map((value) => ({ value, label: value === "ml" ? "Optimal" : value }))}
        onchange={(next) => (chosen.estimator = next)}
      />
    {/if}
    <div class="state" role="status">
      {#if stale}
        <p class="message warning">Out of date: the scenario has changed since this simulation.</p>
      {:else if run.task.running}
        <progress aria-label="Simulated so far" value={run.task.progress}></progress>
        <span class="muted numeric">{count}</span>
      {:else if run.task.status === "failed"}
        <p class="message error">The simulation failed: {run.task.error}</p>
      {:else if run.task.status === "cancelled"}
        <p class="message warning">Cancelled after {count}.</p>
      {/if}
    </div>
  </div>
  <div class="page" class:stale>
    {#if page === "summary"}
      <Summary
        {scenario}
        {simulation}
        running={run.task.running}
        exportable={!stale && run.task.status === "done"}
      />
    {:else}
      <FigureView
        figure={SIMULATION_FIGURES[page].build(scenario, simulation, estimator, figureOptions(scenario))}
      />
    {/if}
  </div>
  {#if page === "error" && !run.task.running}
    <div class="thresholds">
      {#each thresholdFindings(scenario, rows, estimator) as finding, index (index)}<p>
          <Prose text={finding} />
        </p>{/each}
    </div>
  {/if}
</div>

<style>
  .results {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
    padding-top: 2px;
  }
  .state {
    display: flex;
    gap: 8px;
    align-items: center;
    margin-left: auto;
    font-size: 12px;
  }
  .state .message {
    padding-block: 3px;
  }
  .page {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .stale :global(:is(.plots, svg)) {
    opacity: 0.45;
  }
  .thresholds {
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  /* With many waveforms the chart needs the room, and the summary has them all. */
  .thresholds p:nth-child(n + 4) {
    display: none;
  }
</style>

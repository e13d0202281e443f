<!-- One run, as far as it has come: a summary, or one of its figures. -->
<script lang="ts">
  import type { Scenario } from "../../../src-core/scenario/types.ts";
  import { isSweep, SIMULATION_FIGURES } from "../../../src-core/analyses/simulate/present/figures.ts";
  import { thresholdFindings } from "../../../src-core/analyses/simulate/compute/findings.ts";
  import { estimatorLabel, estimatorsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import { capitalised } from "../../../src-core/text/format.ts";
  import FigureView from "../../charts/FigureView.svelte";
  import Prose from "../../controls/Prose.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { chosen, type Page, type SimulationRun } from "./runs.svelte.ts";
  import Summary from "./Summary.svelte";

  let { run, scenario: latest }: { run: SimulationRun; scenario: Scenario } = $props();

  const stale = $derived(!run.matches(latest));
  // A waveform that was only renamed shows its new name.
  const scenario = $derived(stale ? run.scenario : latest);
  const { simulation, task } = $derived(run);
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

<div class="results stack" data-simulation={stale ? "stale" : task.status}>
  <div class="toolbar">
    <Segmented label="What to show" value={page} options={pages} onchange={(next) => (chosen.page = next)} />
    {#if estimators.length > 1 && page !== "summary"}
      <Segmented
        label="Estimator"
        value={estimator}
        options={estimators.map((value) => ({
          value,
          label: value === "ml" ? capitalised(estimatorLabel(scenario, value)) : value,
        }))}
        onchange={(next) => (chosen.estimator = next)}
      />
    {/if}
    <div class="state beside small" role="status">
      {#if stale}
        <p class="message warning">Out of date: the scenario has changed since this simulation.</p>
      {:else if task.running}
        <progress aria-label="Simulated so far" value={task.progress}></progress>
        <span class="muted numeric">{count}</span>
      {:else if task.status === "failed"}
        <p class="message error">The simulation failed: {task.error}</p>
      {:else if task.status === "cancelled"}
        <p class="message warning">Cancelled after {count}.</p>
      {/if}
    </div>
  </div>
  <div class="page" class:stale>
    {#if page === "summary"}
      <Summary {scenario} {run} {stale} />
    {:else}
      {@const { build } = SIMULATION_FIGURES[page]}
      <FigureView figure={build(scenario, simulation, estimator, preferences)} />
    {/if}
  </div>
  {#if page === "error" && !task.running}
    <!-- With many waveforms the chart needs the room, and the summary has them all. -->
    <div class="small">
      {#each thresholdFindings(scenario, rows, estimator).slice(0, 3) as text, index (index)}
        <p><Prose {text} /></p>
      {/each}
    </div>
  {/if}
</div>

<style>
  .results {
    flex: 1;
    gap: 3px;
    padding-top: 2px;
  }
  .state {
    margin-left: auto;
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
</style>

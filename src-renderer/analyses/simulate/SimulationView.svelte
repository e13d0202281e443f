<!-- The Simulation tab: its settings, and the latest run of the selected scenario. -->
<script lang="ts">
  import { defaultSweep, settingsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { workbenchResults } from "../../state/results.svelte.ts";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import Invitation from "./Invitation.svelte";
  import RunControls from "./RunControls.svelte";
  import RunResults from "./RunResults.svelte";
  import { chosen, runs, startRun } from "./runs.svelte.ts";

  let { edit }: ViewProps = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const scenario = $derived(project.selected.valid);
  const run = $derived(runs.get(project.selected.key));
  const blocked = $derived(results.freshness === "invalid");

  /** Saves the settings too, so that the command line and the report repeat this very run. */
  function start(sweep: boolean): void {
    const { trials, seed, q0Db } = settingsOf(scenario);
    const levels = sweep ? { q0Db: q0Db ?? defaultSweep(scenario) } : {};
    edit((draft) => (draft.simulation = { trials, seed, ...levels }));
    if (!run || run.scenario.simulation?.q0Db === undefined) chosen.page = sweep ? "error" : chosen.page;
    startRun(project.selected.key, project.selected.valid);
  }
</script>

<ViewFrame>
  {#snippet controls()}
    <RunControls {run} {blocked} onstart={() => start(settingsOf(scenario).q0Db !== undefined)} />
  {/snippet}
  {#if run}
    <RunResults {run} {scenario} />
  {:else}
    <Invitation {scenario} {blocked} onstart={start} />
  {/if}
</ViewFrame>

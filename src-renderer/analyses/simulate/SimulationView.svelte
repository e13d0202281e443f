<!-- The Simulation tab: its settings, and the latest run of the selected scenario. -->
<script lang="ts">
  import { defaultSweep, settingsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import { SIMULATION } from "../../../src-core/scenario/fields/estimation.ts";
  import type { SimulationSettings } from "../../../src-core/scenario/types.ts";
  import { axisValues } from "../../../src-core/scenario/axis.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import ParsedField from "../../controls/ParsedField.svelte";
  import { numberProps } from "../../controls/field.ts";
  import { listText, readList } from "../../editor/axis-forms.ts";
  import { fieldProblem } from "../../editor/problems.ts";
  import { levelScale } from "../../editor/scales.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import { workbenchResults } from "../../state/results.svelte.ts";
  import Folded from "../../shell/Folded.svelte";
  import type { ViewProps } from "../../shell/view.ts";
  import ViewFrame from "../../shell/ViewFrame.svelte";
  import Invitation from "./Invitation.svelte";
  import RunResults from "./RunResults.svelte";
  import { chosen, runs, startRun } from "./runs.svelte.ts";

  let { edit }: ViewProps = $props();
  const project = workbenchProject();
  const results = workbenchResults();

  const scenario = $derived(project.selected.valid);
  const run = $derived(runs.get(project.selected.key));
  const blocked = $derived(results.freshness === "invalid");
  const settings = $derived(settingsOf(project.selected.draft));
  const levels = $derived(settings.q0Db && axisValues(settings.q0Db));
  const scale = $derived(levelScale(preferences.level, scenario));
  const underWay = $derived(run?.task.running === true && run.matches(scenario));

  function change(changes: Partial<SimulationSettings>): void {
    const { trials, seed, q0Db } = { ...settings, ...changes };
    edit((draft) => (draft.simulation = { trials, seed, ...(q0Db && { q0Db }) }));
  }

  /** Saves the settings too, so that the command line and the report repeat this very run. */
  function start(sweep: boolean): void {
    change({ q0Db: sweep ? (settings.q0Db ?? defaultSweep(scenario)) : undefined });
    if (!run || run.scenario.simulation?.q0Db === undefined) chosen.page = sweep ? "error" : chosen.page;
    startRun(project.selected.key, project.selected.valid);
  }
</script>

<ViewFrame>
  {#snippet controls()}
    <button
      type="button"
      class="start"
      class:primary={!underWay}
      disabled={blocked && !underWay}
      onclick={() => (underWay ? run?.task.cancel() : start(levels !== undefined))}
    >
      {underWay ? "Cancel" : "Simulate"}
    </button>
    <Folded label="Settings" widthPx={320}>
      {#each ["trials", "seed"] as const as key (key)}
        <div class="count">
          <NumberField
            {...numberProps(SIMULATION[key])}
            layout="inline"
            value={settings[key]}
            onchange={(value) => change({ [key]: value })}
          />
        </div>
      {/each}
      <CheckField
        label={SIMULATION.q0Db.name}
        checked={levels !== undefined}
        onchange={(on) => change({ q0Db: on ? defaultSweep(scenario) : undefined })}
      />
      {#if levels}
        <div class="levels">
          <ParsedField
            label={scale.label}
            layout="inline"
            hint={SIMULATION.q0Db.help}
            unit={scale.unit}
            value={levels}
            problem={fieldProblem(project.selected, "simulation.q0Db")}
            format={(list) => listText(list, scale)}
            read={(text) => readList(text, scale, levels)}
            onchange={(q0Db) => change({ q0Db })}
          />
        </div>
      {/if}
    </Folded>
  {/snippet}
  {#if run}
    <RunResults {run} {scenario} />
  {:else}
    <Invitation {scenario} {blocked} onstart={start} />
  {/if}
</ViewFrame>

<style>
  .start {
    min-width: 84px;
  }
  .count :global(.entry) {
    width: 76px;
  }
  .levels :global(.entry) {
    width: clamp(180px, 21vw, 440px);
  }
</style>

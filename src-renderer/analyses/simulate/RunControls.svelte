<!-- The simulation's settings, which are part of the scenario, and the button that starts or stops it. -->
<script lang="ts">
  import { SIMULATION } from "../../../src-core/scenario/fields/estimation.ts";
  import type { SimulationSettings } from "../../../src-core/scenario/types.ts";
  import { axisValues } from "../../../src-core/scenario/axis.ts";
  import { defaultSweep, settingsOf } from "../../../src-core/analyses/simulate/compute/settings.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import ParsedField from "../../controls/ParsedField.svelte";
  import { numberProps } from "../../controls/field.ts";
  import { listText, readList } from "../../editor/axis-forms.ts";
  import { fieldProblem } from "../../editor/problems.ts";
  import { levelScale } from "../../editor/scales.ts";
  import { preferences } from "../../state/preferences.svelte.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import type { SimulationRun } from "./runs.svelte.ts";

  interface Props {
    run: SimulationRun | undefined;
    /** True while a field is invalid. */
    blocked: boolean;
    onstart: () => void;
  }

  let { run, blocked, onstart }: Props = $props();
  const project = workbenchProject();

  const scenario = $derived(project.selected.valid);
  const settings = $derived(settingsOf(project.selected.draft));
  const levels = $derived(settings.q0Db && axisValues(settings.q0Db));
  const scale = $derived(levelScale(preferences.level, scenario));
  const underWay = $derived(run?.task.running === true && run.matches(scenario));

  function change(changes: Partial<SimulationSettings>): void {
    const { trials, seed, q0Db } = { ...settings, ...changes };
    project.edit((draft) => (draft.simulation = { trials, seed, ...(q0Db && { q0Db }) }));
  }
</script>

<button
  type="button"
  class="start"
  class:primary={!underWay}
  disabled={blocked && !underWay}
  onclick={() => (underWay ? run?.task.cancel() : onstart())}
>
  {underWay ? "Cancel" : "Simulate"}
</button>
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

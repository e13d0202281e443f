<script lang="ts">
  import type { Retracker, Unknown } from "../../src-core/scenario/types.ts";
  import CheckField from "../controls/CheckField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  interface Choice<Id> {
    id: Id;
    label: string;
    hint: string;
  }

  const UNKNOWNS: Choice<Unknown>[] = [
    { id: "delay", label: "Delay", hint: "Always: it is the height." },
    { id: "swh", label: "Wave height", hint: "Estimated from the same echo, as in flight." },
    { id: "sigma0", label: "Backscatter", hint: "The echo’s amplitude is estimated too." },
  ];

  const RETRACKERS: Choice<Retracker>[] = [
    { id: "ls3", label: "ls3", hint: "Least squares on delay, SWH and amplitude." },
    { id: "ls4", label: "ls4", hint: "The same, and mispointing too." },
    { id: "wls3", label: "wls3", hint: "ls3, weighted by the inverse squared power." },
  ];

  const { unknowns = ["delay"], retrackers = [] } = $derived(project.selected.draft);

  function toggled<Id>(choices: Choice<Id>[], chosen: Id[], changed: Id, on: boolean): Id[] | undefined {
    const ids = choices.map(({ id }) => id).filter((id) => (id === changed ? on : chosen.includes(id)));
    return ids.length > 0 ? ids : undefined;
  }
</script>

<Section
  title="Estimation"
  summary={[unknowns.length > 1 ? `${unknowns.length} unknowns` : "delay only", ...retrackers].join(" · ")}
>
  <fieldset>
    <legend>Unknowns <span class="hint">Each one more can only raise the bound.</span></legend>
    {#each UNKNOWNS as { id, label, hint } (id)}
      <CheckField
        {label}
        {hint}
        disabled={id === "delay"}
        checked={unknowns.includes(id)}
        onchange={(on) =>
          project.edit((scenario) => (scenario.unknowns = toggled(UNKNOWNS, unknowns, id, on)))}
      />
    {/each}
  </fieldset>
  <fieldset>
    <legend>Retrackers <span class="hint">Their noise is drawn beside the bound.</span></legend>
    {#each RETRACKERS as { id, label, hint } (id)}
      <CheckField
        {label}
        {hint}
        checked={retrackers.includes(id)}
        onchange={(on) =>
          project.edit((scenario) => (scenario.retrackers = toggled(RETRACKERS, retrackers, id, on)))}
      />
    {/each}
  </fieldset>
</Section>

<style>
  fieldset {
    display: grid;
    gap: 6px;
  }
  legend {
    margin-bottom: 6px;
  }
  legend .hint {
    display: block;
  }
</style>

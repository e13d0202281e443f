<script lang="ts">
  import { applyPreset } from "../../src-core/scenario/apply-preset.ts";
  import { assumptionsKept, departures } from "../../src-core/scenario/preset-changes.ts";
  import { presetOf, PRESETS } from "../../src-core/scenario/presets.ts";
  import SelectField from "../controls/SelectField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";

  const project = workbenchProject();

  const ABOUT = "A preset sets the instrument, its sampling and its link budget.";
  const OPTIONS = [
    { value: "", label: "Your own instrument" },
    ...PRESETS.map(({ id, name }) => ({ value: id, label: name })),
  ];

  const { draft, valid } = $derived(project.selected);
  const preset = $derived(presetOf(draft));
  const changed = $derived(preset && departures(valid, preset).length > 0);

  function choose(id: string): void {
    const chosen = PRESETS.find((other) => other.id === id);
    if (chosen) project.replace(applyPreset(valid, chosen));
    else project.edit(({ instrument }) => delete instrument.preset);
  }
</script>

<div class="preset">
  <SelectField
    label="Preset"
    hint={preset ? undefined : ABOUT}
    help={preset && ABOUT}
    options={OPTIONS}
    value={preset?.id ?? ""}
    onchange={choose}
  />
  {#if preset}
    <details class="hint">
      <summary>Source and assumptions{changed ? " · edited since" : ""}</summary>
      <div class="about">
        <p>{preset.source}</p>
        <ul>
          {#each assumptionsKept(preset, valid) as assumption (assumption)}<li>{assumption}</li>{/each}
        </ul>
        {#if changed}<button type="button" onclick={() => choose(preset.id)}>Restore the preset</button>{/if}
      </div>
    </details>
  {/if}
</div>

<style>
  .preset {
    --control-width: 70%;
  }
  summary {
    width: fit-content;
    cursor: pointer;
  }
  .about {
    display: grid;
    gap: 6px;
    justify-items: start;
    margin-top: 4px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  ul {
    padding-left: 14px;
  }
  button {
    color: var(--text);
  }
</style>

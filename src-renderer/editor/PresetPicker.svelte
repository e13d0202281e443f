<script lang="ts">
  import { applyPreset } from "../../src-core/scenario/apply-preset.ts";
  import { assumptionsKept, presetOf, PRESETS } from "../../src-core/scenario/presets.ts";
  import { windowOf } from "../../src-core/scenario/setup.ts";
  import SelectField from "../controls/SelectField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { share } from "../state/share.ts";

  const project = workbenchProject();

  const OPTIONS = [
    { value: "", label: "Your own instrument" },
    ...PRESETS.map(({ id, name }) => ({ value: id, label: name })),
  ];

  const { draft, valid } = $derived(project.selected);
  const preset = $derived(presetOf(draft));
  const changed = $derived.by(() => {
    if (!preset) return false;
    const { instrument, linkBudget, sampling, sea } = valid;
    const own = { instrument, linkBudget, window: windowOf(sampling), sigma0Db: sea.sigma0Db ?? 0 };
    const given = share(undefined, {
      instrument: { preset: preset.id, ...preset.instrument },
      linkBudget: preset.linkBudget,
      window: windowOf(preset.sampling),
      sigma0Db: preset.sigma0Db,
    });
    return share<object>(given, own) !== given;
  });

  function choose(id: string): void {
    const chosen = PRESETS.find((other) => other.id === id);
    if (chosen) project.replace(applyPreset(valid, chosen));
    else project.edit(({ instrument }) => delete instrument.preset);
  }
</script>

<div class="preset">
  <SelectField
    label="Preset"
    hint={preset ? undefined : "A preset sets the instrument, its sampling and its link budget."}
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
    --control-width: 78%;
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
    margin: 0;
    padding-left: 14px;
  }
  button {
    color: var(--text);
  }
</style>

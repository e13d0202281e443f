<!-- Warnings in full, each with the way to the fields that cause it. -->
<script lang="ts">
  import { causesOf, type CausePath } from "../../src-core/analyses/compare/compute/warnings/causes.ts";
  import { REMEDIES } from "../../src-core/analyses/compare/compute/warnings/warnings.ts";
  import { withValue } from "../../src-core/fields/records.ts";
  import type { Warning } from "../../src-core/presentation/message.ts";
  import { fieldAt } from "../../src-core/scenario/field-list.ts";
  import type { FieldPath } from "../../src-core/scenario/types.ts";
  import Icon from "../controls/Icon.svelte";
  import Prose from "../controls/Prose.svelte";
  import { goToField } from "../editor/reveal.ts";
  import { levelScale, seaScale } from "../editor/scales.ts";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { showEditorOf } from "./shown-tab.svelte.ts";
  import type { Computed } from "./view.ts";

  interface Props {
    warnings: Warning[];
    /** The study that they are about. */
    computed: Computed;
  }

  let { warnings, computed }: Props = $props();
  const project = workbenchProject();

  let list: HTMLElement;
  const { scenario, result } = $derived(computed);

  /** As the window labels it. */
  function labelOf(path: CausePath): string {
    const [sea, level] = [seaScale(preferences.sea), levelScale(preferences.level, scenario)];
    const scaled: Partial<Record<CausePath, string>> = {
      "sea.sigmaZM": sea.plural,
      q0Db: level.plural,
      [sea.path]: sea.label,
      [level.path]: level.label,
    };
    if (path.startsWith("waveforms.")) return result.waveforms[Number(path.split(".")[1])].label;
    const { name, label = name } = fieldAt(path as FieldPath);
    return scaled[path] ?? label;
  }

  function leaveForScenario(): void {
    list.closest<HTMLElement>("[popover]")?.hidePopover();
    const entry = project.entries.find(({ valid }) => valid.id === scenario.id);
    if (entry) project.select(entry.key);
  }

  function goTo(path: CausePath): void {
    leaveForScenario();
    showEditorOf(path);
    void goToField(path);
  }

  function mend({ path, value }: { path: FieldPath; value: unknown }): void {
    leaveForScenario();
    project.replace(withValue(project.selected.draft, path, value));
  }
</script>

<ul bind:this={list}>
  {#each warnings as { code, message }, index (index)}
    {@const remedy = REMEDIES[code]}
    <li>
      <Icon name="warning" />
      <p><Prose text={message} /></p>
      <div class="toolbar small">
        {#if remedy}<button type="button" onclick={() => mend(remedy)}>{remedy.label}</button>{/if}
        {#each causesOf(code, scenario, result.waveforms) as path (path)}
          <button type="button" class="link" aria-label="Go to {labelOf(path)}" onclick={() => goTo(path)}>
            {labelOf(path)}<Icon name="right" />
          </button>
        {/each}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    padding: 0 10px;
    font-size: 13px;
    white-space: normal;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 9px;
    padding-block: 9px 7px;
  }
  li + li {
    border-top: 1px solid var(--grid);
  }
  li > :global(svg) {
    margin-top: 1px;
    color: var(--warning);
  }
  .toolbar {
    grid-column: 2;
    gap: 2px 12px;
  }
  .link {
    gap: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    white-space: normal;
  }
  .link:hover:enabled {
    background: none;
    text-decoration: underline;
  }
</style>

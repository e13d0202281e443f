<!-- An advanced field waits until it is asked for, unless it is set away from its default or has a problem. -->
<script lang="ts">
  import { tick } from "svelte";
  import { valueAt } from "../../src-core/fields/records.ts";
  import { applies, type ScenarioField } from "../../src-core/scenario/field-list.ts";
  import Icon from "../controls/Icon.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import DeclaredField from "./DeclaredField.svelte";
  import { ownProblem } from "./problems.ts";
  import { askedFor, focusField } from "./reveal.ts";

  let { fields }: { fields: ScenarioField[] } = $props();
  const project = workbenchProject();

  function waits({ advanced, path, default: usual }: ScenarioField): boolean {
    if (!advanced || askedFor.has(path) || ownProblem(project.selected, path)) return false;
    return (valueAt(project.selected.draft, path) ?? usual) === usual;
  }

  const applying = $derived(fields.filter((field) => applies(project.selected.draft, field)));
  const waiting = $derived(applying.filter(waits));

  function ask(): void {
    const paths = waiting.map(({ path }) => path);
    for (const path of paths) askedFor.add(path);
    void tick().then(() => focusField(paths[0]));
  }
</script>

{#each applying.filter((field) => !waits(field)) as field (field.path)}
  <!-- A field must not vanish as the user types its default. -->
  <div onfocusin={() => askedFor.add(field.path)}><DeclaredField {field} /></div>
{/each}
{#if waiting.length > 0}
  <button type="button" class="quiet small" onclick={ask}>
    <Icon name="down" />More: {waiting.map(({ name }) => name.toLowerCase()).join(", ")}
  </button>
{/if}

<style>
  div {
    display: contents;
  }
  button.quiet {
    gap: 4px;
    align-self: start;
    margin: -4px -6px -6px;
    padding-inline: 4px 6px;
    color: var(--accent);
    text-align: left;
    white-space: normal;
  }
</style>

<!-- A number, a switch or a choice of the selected scenario, as its declaration describes it. -->
<script lang="ts">
  import { valueAt, withValue } from "../../src-core/fields/records.ts";
  import { defaultOf, valueOf, type ScenarioField } from "../../src-core/scenario/field-list.ts";
  import { formatShort } from "../../src-core/text/format.ts";
  import CheckField from "../controls/CheckField.svelte";
  import { numberProps, type FieldProps } from "../controls/field.ts";
  import NumberField from "../controls/NumberField.svelte";
  import Prose from "../controls/Prose.svelte";
  import SelectField from "../controls/SelectField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldProblem, ownProblem } from "./problems.ts";

  let { field, layout }: { field: ScenarioField; layout?: FieldProps["layout"] } = $props();
  const project = workbenchProject();

  const { draft, valid } = $derived(project.selected);
  const { path } = $derived(field);
  const value = $derived(valueOf(draft, field));
  const label = $derived(field.label ?? field.name);
  const hint = $derived(field.relation.help?.(valid) ?? field.help);
  const follows = $derived(field.relation.follows?.(valid) || undefined);
  const problem = $derived(fieldProblem(project.selected, path));

  const set = (value?: unknown): void => project.replace(withValue(draft, path, value));
  /** A choice that is back at its default leaves the file. */
  const choose = (value: unknown): void => set(value === field.default ? undefined : value);

  function toggle(ids: string[], changed: string, on: boolean): void {
    const chosen = ids.filter((id) => (id === changed ? on : (value as string[]).includes(id)));
    set(chosen.length > 0 ? chosen : undefined);
  }
</script>

{#if field.type === "number"}
  {@const fallback = defaultOf(valid, field) as number | undefined}
  {@const empty = fallback === undefined ? field.absent : formatShort(fallback, 4)}
  <NumberField
    {...numberProps(field)}
    {hint}
    {follows}
    {problem}
    {layout}
    {path}
    value={valueAt(draft, path) as number | undefined}
    placeholder={empty || undefined}
    onchange={set}
    onclear={empty ? set : undefined}
  />
{:else if field.type === "flag"}
  {@const own = ownProblem(project.selected, path)}
  <CheckField {label} {hint} {follows} {path} checked={value as boolean} onchange={choose} />
  {#if own}<p class="message error">{own.message}</p>{/if}
{:else if field.type === "choice"}
  <SelectField
    {label}
    hint={field.options[value as string].help ?? hint}
    {follows}
    {problem}
    {path}
    options={Object.entries(field.options).map(([value, { name }]) => ({ value, label: name }))}
    value={value as string}
    onchange={choose}
  />
{:else if field.type === "choices"}
  {@const { options } = field}
  <fieldset class="stack" data-field={path}>
    <legend><Prose text={label} /> <span class="hint">{hint}</span></legend>
    {#each Object.entries(options) as [id, { name, help, fixed }] (id)}
      <CheckField
        label={name}
        hint={help}
        disabled={fixed}
        checked={(value as string[]).includes(id)}
        onchange={(on) => toggle(Object.keys(options), id, on)}
      />
    {/each}
  </fieldset>
{/if}

<style>
  fieldset {
    gap: 6px;
  }
  legend {
    margin-bottom: 6px;
  }
  legend .hint {
    display: block;
  }
</style>

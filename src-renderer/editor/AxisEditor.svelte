<!-- The seas or the signal levels of the study, as a list or as a range. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { valueAt, withValue } from "../../src-core/fields/records.ts";
  import type { Axis } from "../../src-core/scenario/types.ts";
  import { axisLength, axisValues } from "../../src-core/scenario/axis.ts";
  import { formatCount } from "../../src-core/text/format.ts";
  import NumberField from "../controls/NumberField.svelte";
  import ParsedField from "../controls/ParsedField.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { asRange, directionProblem, listText, readList, type Range } from "./axis-forms.ts";
  import ScaledNumber from "./ScaledNumber.svelte";
  import { fieldProblem } from "./problems.ts";
  import type { Scale } from "./scales.ts";

  interface Props {
    path: "sea.sigmaZM" | "q0Db";
    /** In the plural: "Wave heights". */
    label: string;
    hint: string;
    /** The same values in the other measure. */
    follows: string;
    scale: Scale;
    /** The switch between the two measures. */
    children: Snippet;
  }

  let { path, label, hint, follows, scale, children }: Props = $props();
  const project = workbenchProject();
  const id = $props.id();

  const FORMS = [
    { value: "list", label: "List" },
    { value: "range", label: "Range" },
  ] as const;

  const axis = $derived(valueAt(project.selected.draft, path) as Axis);
  const valid = $derived(valueAt(project.selected.valid, path) as Axis);
  const count = $derived(axisLength(valid) === 1 ? "1 value" : `${formatCount(axisLength(valid))} values`);

  const set = (value: Axis): void => project.replace(withValue(project.selected.draft, path, value));
  const setPart = (range: Range, part: keyof Range) => (value: number) => set({ ...range, [part]: value });

  function setForm(form: "list" | "range"): void {
    const values = axisValues(valid);
    set(form === "list" ? values : asRange(values));
  }
</script>

<div class="switches">
  {@render children()}
  <Segmented
    label="{label} given as"
    options={FORMS}
    value={Array.isArray(axis) ? "list" : "range"}
    onchange={setForm}
  />
</div>

{#if Array.isArray(axis)}
  <ParsedField
    layout="stacked"
    {label}
    {hint}
    follows="{count}: {follows}."
    unit={scale.unit}
    value={axis}
    problem={fieldProblem(project.selected, path)}
    format={(list) => listText(list, scale)}
    read={(text) => readList(text, scale, axis)}
    onchange={set}
  />
{:else}
  {@const astray = directionProblem(axis, scale)}
  {@const problemOf = (part: keyof Range) =>
    astray ? undefined : fieldProblem(project.selected, `${path}.${part}`)}
  <fieldset aria-describedby={id}>
    <legend>{label}</legend>
    <div class="range">
      <ScaledNumber
        label="From"
        {scale}
        value={axis.from}
        problem={problemOf("from")}
        onchange={setPart(axis, "from")}
      />
      <ScaledNumber
        label="To"
        {scale}
        value={axis.to}
        problem={problemOf("to")}
        onchange={setPart(axis, "to")}
      />
      <NumberField
        label="Step"
        unit={scale.unit}
        value={axis.step * scale.stretch}
        digits={6}
        problem={astray ? { message: astray } : problemOf("step")}
        onchange={(step) => setPart(axis, "step")(step / scale.stretch)}
      />
    </div>
    <p {id} class="hint">{hint} <span class="follows">{count}: {follows}.</span></p>
  </fieldset>
{/if}

<style>
  .switches {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    justify-content: space-between;
  }
  /* The three stand side by side, and a message takes the whole width below them. */
  .range {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 1px 6px;
    margin-top: 2px;
  }
  .range :global(.field) {
    display: contents;
  }
  .range :global(label) {
    grid-row: 1;
    color: var(--text-muted);
    font-size: 11.5px;
  }
  .range :global(.entry) {
    grid-row: 2;
  }
</style>

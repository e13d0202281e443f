<!-- The seas or the signal levels of the study, as a list or as a range. -->
<script lang="ts" generics="Measure extends string">
  import { valueAt, withValue } from "../../src-core/fields/records.ts";
  import type { Axis, Scenario } from "../../src-core/scenario/types.ts";
  import { axisLength, axisValues } from "../../src-core/scenario/axis.ts";
  import { formatCount } from "../../src-core/text/format.ts";
  import NumberField from "../controls/NumberField.svelte";
  import ParsedField from "../controls/ParsedField.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { asRange, directionProblem, listText, readList, spanText, type Range } from "./axis-forms.ts";
  import ScaledNumber from "./ScaledNumber.svelte";
  import { fieldProblem } from "./problems.ts";
  import type { Scale } from "./scales.ts";
  import Section from "./Section.svelte";

  interface Props {
    title: "Sea" | "Signal level";
    path: "sea.sigmaZM" | "q0Db";
    /** The two measures that the values can be shown in, and the one that they are. */
    measures: Record<Measure, string>;
    measure: Measure;
    scaleOf: (measure: Measure, scenario: Scenario) => Scale;
  }

  let { title, path, measures, measure = $bindable(), scaleOf }: Props = $props();
  const project = workbenchProject();
  const id = $props.id();

  const ENDS = [
    ["from", "From"],
    ["to", "To"],
  ] as const;

  const axis = $derived(valueAt(project.selected.draft, path) as Axis);
  const valid = $derived(valueAt(project.selected.valid, path) as Axis);
  const count = $derived(axisLength(valid) === 1 ? "1 value" : `${formatCount(axisLength(valid))} values`);
  const scale = $derived(scaleOf(measure, project.selected.draft));
  const { plural: label, hint } = $derived(scale);
  const spanIn = (one: Measure): string => spanText(valid, scaleOf(one, project.selected.valid));
  const otherMeasure = $derived((Object.keys(measures) as Measure[]).find((one) => one !== measure)!);
  const follows = $derived(`${count}: ${spanIn(otherMeasure)}.`);

  const set = (value: Axis): void => project.replace(withValue(project.selected.draft, path, value));
  const setPart = (range: Range, part: keyof Range) => (value: number) => set({ ...range, [part]: value });

  function setForm(form: "list" | "range"): void {
    const values = axisValues(valid);
    set(form === "list" ? values : asRange(values));
  }
</script>

<Section {title} summary={spanIn(measure)} startsOpen>
  <div class="switches">
    <Segmented
      label="Measure of the {title.toLowerCase()}"
      options={measures}
      value={measure}
      onchange={(chosen) => (measure = chosen)}
    />
    <Segmented
      label="{label} given as"
      options={{ list: "List", range: "Range" }}
      value={Array.isArray(axis) ? "list" : "range"}
      onchange={setForm}
    />
  </div>

  {#if Array.isArray(axis)}
    <ParsedField
      layout="stacked"
      {label}
      {hint}
      {follows}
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
        {#each ENDS as [end, label] (end)}
          <ScaledNumber
            {label}
            {scale}
            value={axis[end]}
            problem={problemOf(end)}
            onchange={setPart(axis, end)}
          />
        {/each}
        <NumberField
          label="Step"
          unit={scale.unit}
          value={axis.step * scale.stretch}
          digits={6}
          problem={astray ? { message: astray } : problemOf("step")}
          onchange={(step) => setPart(axis, "step")(step / scale.stretch)}
        />
      </div>
      <p {id} class="hint">{hint} <span class="follows">{follows}</span></p>
    </fieldset>
  {/if}
</Section>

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

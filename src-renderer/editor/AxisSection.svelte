<!-- The seas or the signal levels of the study, as a list or as a range. -->
<script lang="ts">
  import { valueAt, withValue } from "../../src-core/fields/records.ts";
  import type { Axis, Scenario } from "../../src-core/scenario/types.ts";
  import { axisLength, axisValues } from "../../src-core/scenario/axis.ts";
  import { formatCount } from "../../src-core/text/format.ts";
  import NumberField from "../controls/NumberField.svelte";
  import ParsedField from "../controls/ParsedField.svelte";
  import Prose from "../controls/Prose.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { asRange, directionProblem, listText, readList, spanText, type Range } from "./axis-forms.ts";
  import ScaledNumber from "./ScaledNumber.svelte";
  import { fieldProblem } from "./problems.ts";
  import { levelScale, seaScale } from "./scales.ts";
  import Section from "./Section.svelte";

  let { of }: { of: "sea" | "level" } = $props();
  const project = workbenchProject();
  const id = $props.id();

  /** With the two measures that the values can be shown in. */
  const AXES = {
    sea: { title: "Sea", path: "sea.sigmaZM", measures: { swh: "SWH", sigmaZ: "σz" } },
    level: { title: "Signal level", path: "q0Db", measures: { echoSnr: "Echo SNR", q0: "q0" } },
  } as const;
  const ENDS = [
    ["from", "From"],
    ["to", "To"],
  ] as const;

  type Measure = (typeof preferences)[typeof of];
  const scaleOf = (as: Measure, scenario: Scenario) =>
    as === "swh" || as === "sigmaZ" ? seaScale(as) : levelScale(as, scenario);

  const { title, path, measures } = $derived(AXES[of]);
  const measure = $derived(preferences[of]);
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
  <div class="switches toolbar">
    <Segmented
      label="Measure of the {title.toLowerCase()}"
      options={measures}
      value={measure}
      onchange={(chosen) => Object.assign(preferences, { [of]: chosen })}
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
      {path}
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
    <fieldset aria-describedby={id} data-field={path}>
      <legend><Prose text={label} /></legend>
      <div class="range">
        {#each ENDS as [end, label] (end)}
          <ScaledNumber
            {label}
            {scale}
            path="{path}.{end}"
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
    gap: 6px;
    justify-content: space-between;
  }
  /* The three stand side by side, and a message takes the whole width below them. */
  .range {
    --unit-inset: 5px;
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 1px 4px;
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

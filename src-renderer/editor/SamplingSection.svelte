<script lang="ts">
  import { windowOf } from "../../src-core/scenario/setup.ts";
  import { cellM, cellNs } from "../../src-core/scenario/units.ts";
  import { formatShort, formatSignificant } from "../../src-core/text/format.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { formatLength } from "./lengths.ts";
  import ScenarioNumber from "./ScenarioNumber.svelte";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { instrument, sampling } = $derived(project.selected.valid);
  const { oversampling, samples, leadingEdgeSample } = $derived(windowOf(sampling));
  const defaults = $derived(windowOf({ oversampling, samples }));
  const span = (steps: number): string => formatLength((steps * cellM(instrument)) / oversampling);
</script>

<Section title="Sampling" summary="{samples} samples · {formatShort(oversampling, 4)} in 1/W">
  <ScenarioNumber
    path="sampling.oversampling"
    label="Oversampling"
    step={0.25}
    hint="Samples in 1/W."
    follows="Spacing {formatSignificant(cellNs(instrument) / oversampling, 4)} ns, or {span(1)}."
  />
  <ScenarioNumber
    path="sampling.samples"
    label="Samples"
    hint="Gates in the range window."
    follows="Window {span(samples)} long."
  />
  <ScenarioNumber
    path="sampling.leadingEdgeSample"
    label="Leading edge at"
    empty="middle, {defaults.leadingEdgeSample}"
    hint="The sample at mean sea level, counted from 0."
    follows="{span(leadingEdgeSample)} before it, {span(samples - 1 - leadingEdgeSample)} after."
  />
  <ScenarioNumber
    path="sampling.delayOffsets"
    label="Delay offsets"
    empty={String(defaults.delayOffsets)}
    hint="True delays within a sample to average over."
  />
</Section>

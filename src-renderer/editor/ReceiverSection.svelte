<script lang="ts">
  import { curvatureFactor } from "../../src-core/scenario/units.ts";
  import { formatFixed, formatPercent, formatShort, formatSignificant } from "../../src-core/text/format.ts";
  import CheckField from "../controls/CheckField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import ScenarioNumber from "./ScenarioNumber.svelte";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { instrument } = $derived(project.selected.valid);
  const {
    mispointingDeg,
    beamwidthDeg,
    receiverBandwidthMHz: receiverMHz,
    bandwidthMHz,
  } = $derived(instrument);
  const summary = $derived(
    [
      receiverMHz && `${formatShort(receiverMHz)} MHz`,
      mispointingDeg && `${formatShort(mispointingDeg)}° off`,
      instrument.earthCurvature ? "round Earth" : "flat Earth",
    ]
      .filter(Boolean)
      .join(" · "),
  );
</script>

<Section title="Antenna and receiver" {summary}>
  <ScenarioNumber
    path="instrument.receiverBandwidthMHz"
    label="Receiver bandwidth"
    empty="unlimited"
    hint="An ideal filter ahead of the sampler."
    follows={receiverMHz ? `${formatSignificant(receiverMHz / bandwidthMHz)} times W.` : undefined}
  />
  <ScenarioNumber
    path="instrument.mispointingDeg"
    label="Mispointing"
    empty="0"
    step={0.05}
    hint="The antenna’s angle off nadir."
    follows={mispointingDeg ? `${formatPercent(mispointingDeg / beamwidthDeg, 0)} of the beam.` : undefined}
  />
  <CheckField
    label="Earth curvature"
    hint="A curved sea leaves the pulse’s ring sooner."
    follows={instrument.earthCurvature ? `η = ${formatFixed(curvatureFactor(instrument), 3)}.` : undefined}
    checked={project.selected.draft.instrument.earthCurvature ?? false}
    onchange={(on) => project.edit((scenario) => (scenario.instrument.earthCurvature = on || undefined))}
  />
</Section>

<script lang="ts">
  import { footprintRadiusM } from "../../src-core/scenario/footprint.ts";
  import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
  import { cellM, cellNs } from "../../src-core/scenario/units.ts";
  import { formatShort, formatSignificant } from "../../src-core/text/format.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { formatLength } from "./lengths.ts";
  import PresetPicker from "./PresetPicker.svelte";
  import ScenarioNumber from "./ScenarioNumber.svelte";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const { valid } = $derived(project.selected);
  const { altitudeKm, beamwidthDeg, bandwidthMHz, pulses, pulseRateHz } = $derived(valid.instrument);
  const footprintM = $derived(2 * footprintRadiusM(valid.instrument, operatingPointOf(valid).sigmaZM));
  const spotM = $derived(2e3 * altitudeKm * Math.tan((beamwidthDeg * Math.PI) / 360));
</script>

<Section
  title="Instrument"
  summary="{formatShort(altitudeKm)} km · {formatShort(beamwidthDeg)}° · {formatShort(bandwidthMHz)} MHz"
  startsOpen
>
  <PresetPicker />
  <ScenarioNumber
    path="instrument.altitudeKm"
    label="Altitude"
    hint="Above the sea."
    follows="Footprint {formatLength(footprintM)} across."
  />
  <ScenarioNumber
    path="instrument.beamwidthDeg"
    label="Beamwidth"
    hint="Full width at 3 dB."
    follows="Lights {formatLength(spotM)} of sea."
  />
  <ScenarioNumber
    path="instrument.bandwidthMHz"
    label="Bandwidth W"
    hint="The allotted band."
    follows="1/W is {formatSignificant(cellNs(valid.instrument))} ns, or {formatLength(
      cellM(valid.instrument),
    )}."
  />
  <ScenarioNumber
    path="instrument.pulses"
    label="Pulses"
    hint="Independent pulses in one measurement."
    follows={pulseRateHz ? `${formatSignificant((1e3 * pulses) / pulseRateHz)} ms.` : undefined}
  />
</Section>

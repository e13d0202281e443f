<script lang="ts">
  import { measuredSeries } from "../../src-core/scenario/measured-series.ts";
  import { formatShort } from "../../src-core/text/format.ts";
  import MeasuredNoiseEditor from "./imports/MeasuredNoiseEditor.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldsFeedResults } from "../state/typing.svelte.ts";
  import AxisSection from "./AxisSection.svelte";
  import LinkBudgetSection from "./LinkBudgetSection.svelte";
  import NotesSection from "./NotesSection.svelte";
  import PresetPicker from "./PresetPicker.svelte";
  import { askedFor } from "./reveal.ts";
  import Section from "./Section.svelte";
  import WaveformsSection from "./WaveformsSection.svelte";

  const project = workbenchProject();
  fieldsFeedResults();
  askedFor.clear();

  const { draft, valid } = $derived(project.selected);
  const { altitudeKm, beamwidthDeg, bandwidthMHz, receiverBandwidthMHz, mispointingDeg } = $derived(
    valid.instrument,
  );
  const { samples, oversampling } = $derived(valid.sampling);
  const { unknowns = [], retrackers = [] } = $derived(draft);
  const train = $derived([
    valid.instrument.pulseRateHz && `${formatShort(valid.instrument.pulseRateHz / 1e3, 3)} kHz`,
    valid.instrument.correlatedPulses ? "correlated" : "independent",
  ]);
  const receiver = $derived([
    receiverBandwidthMHz && `${formatShort(receiverBandwidthMHz)} MHz`,
    valid.instrument.receiverWindow === "hamming" && "Hamming",
    mispointingDeg && `${formatShort(mispointingDeg)}° off`,
    valid.instrument.earthCurvature ? "round Earth" : "flat Earth",
  ]);
</script>

<Section
  title="Instrument"
  summary="{formatShort(altitudeKm)} km · {formatShort(beamwidthDeg)}° · {formatShort(bandwidthMHz)} MHz"
  startsOpen
>
  <PresetPicker />
</Section>
<WaveformsSection />
<AxisSection of="sea" />
<AxisSection of="level" />
<Section title="Carrier and pulse train" summary={train.filter(Boolean).join(" · ")} />
<LinkBudgetSection />
<Section
  title="Antenna and receiver"
  summary={receiver.filter(Boolean).join(" · ")}
  first={["receiverBandwidthMHz", "receiverWindow", "mispointingDeg"]}
/>
<Section title="Sampling" summary="{samples} samples · {formatShort(oversampling, 4)} in 1/W" />
<Section
  title="Estimation"
  summary={[unknowns.length > 1 ? `${unknowns.length} unknowns` : "delay only", ...retrackers].join(" · ")}
/>
<Section
  title="Measured noise"
  summary={measuredSeries(draft)
    .map(({ label }) => label)
    .join(" · ") || "none"}
>
  <div class="stack" data-field="measuredNoise"><MeasuredNoiseEditor /></div>
</Section>
<NotesSection />

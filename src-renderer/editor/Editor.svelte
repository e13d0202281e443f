<script lang="ts">
  import { formatShort } from "../../src-core/text/format.ts";
  import MeasuredNoiseEditor from "./imports/MeasuredNoiseEditor.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldsFeedResults } from "../state/typing.svelte.ts";
  import AxisSection from "./AxisSection.svelte";
  import LinkBudgetSection from "./LinkBudgetSection.svelte";
  import NotesSection from "./NotesSection.svelte";
  import PresetPicker from "./PresetPicker.svelte";
  import Section from "./Section.svelte";
  import WaveformsSection from "./WaveformsSection.svelte";

  const project = workbenchProject();
  fieldsFeedResults();

  const { draft, valid } = $derived(project.selected);
  const { altitudeKm, beamwidthDeg, bandwidthMHz, receiverBandwidthMHz, mispointingDeg } = $derived(
    valid.instrument,
  );
  const { samples, oversampling } = $derived(valid.sampling);
  const { unknowns = [], retrackers = [] } = $derived(draft);
  const receiver = $derived([
    receiverBandwidthMHz && `${formatShort(receiverBandwidthMHz)} MHz`,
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
<LinkBudgetSection />
<Section
  title="Antenna and receiver"
  summary={receiver.filter(Boolean).join(" · ")}
  first={["receiverBandwidthMHz", "mispointingDeg"]}
/>
<Section title="Sampling" summary="{samples} samples · {formatShort(oversampling, 4)} in 1/W" />
<Section
  title="Estimation"
  summary={[unknowns.length > 1 ? `${unknowns.length} unknowns` : "delay only", ...retrackers].join(" · ")}
/>
<Section title="Measured noise" summary={draft.measuredNoise?.label ?? "none"}>
  <MeasuredNoiseEditor scenario={draft} edit={project.edit} />
</Section>
<NotesSection />

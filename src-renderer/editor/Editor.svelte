<script lang="ts">
  import MeasuredNoiseEditor from "./imports/MeasuredNoiseEditor.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { fieldsFeedResults } from "../state/typing.svelte.ts";
  import EstimationSection from "./EstimationSection.svelte";
  import InstrumentSection from "./InstrumentSection.svelte";
  import LevelSection from "./LevelSection.svelte";
  import LinkBudgetSection from "./LinkBudgetSection.svelte";
  import NotesSection from "./NotesSection.svelte";
  import ReceiverSection from "./ReceiverSection.svelte";
  import SamplingSection from "./SamplingSection.svelte";
  import SeaSection from "./SeaSection.svelte";
  import Section from "./Section.svelte";
  import WaveformsSection from "./WaveformsSection.svelte";

  const project = workbenchProject();
  fieldsFeedResults();

  const { draft } = $derived(project.selected);
</script>

<InstrumentSection />
<WaveformsSection />
<SeaSection />
<LevelSection />
<LinkBudgetSection />
<ReceiverSection />
<SamplingSection />
<EstimationSection />
<Section title="Measured noise" summary={draft.measuredNoise?.label ?? "none"}>
  <MeasuredNoiseEditor scenario={draft} edit={project.edit} />
</Section>
<NotesSection />

<script lang="ts">
  import Segmented from "../controls/Segmented.svelte";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { spanText } from "./axis-forms.ts";
  import AxisEditor from "./AxisEditor.svelte";
  import { seaScale } from "./scales.ts";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const MEASURES = [
    { value: "swh", label: "SWH" },
    { value: "sigmaZ", label: "σz" },
  ] as const;

  const { valid } = $derived(project.selected);
  const asSwh = $derived(preferences.sea === "swh");
  const swhSpan = $derived(`SWH ${spanText(valid.sea.sigmaZM, seaScale("swh"))}`);
  const sigmaZSpan = $derived(`σz ${spanText(valid.sea.sigmaZM, seaScale("sigmaZ"))}`);
</script>

<Section title="Sea" summary={asSwh ? swhSpan : sigmaZSpan} startsOpen>
  <AxisEditor
    path="sea.sigmaZM"
    label={asSwh ? "Wave heights" : "Rms elevations"}
    hint={asSwh ? "Significant height, 4 times σz." : "σz, a quarter of the wave height."}
    follows={asSwh ? sigmaZSpan : swhSpan}
    scale={seaScale(preferences.sea)}
  >
    <Segmented
      label="Measure of the sea"
      options={MEASURES}
      value={preferences.sea}
      onchange={(measure) => (preferences.sea = measure)}
    />
  </AxisEditor>
</Section>

<script lang="ts">
  import Segmented from "../controls/Segmented.svelte";
  import { preferences } from "../state/preferences.svelte.ts";
  import { workbenchProject } from "../state/project.svelte.ts";
  import { spanText } from "./axis-forms.ts";
  import AxisEditor from "./AxisEditor.svelte";
  import { levelScale } from "./scales.ts";
  import Section from "./Section.svelte";

  const project = workbenchProject();

  const MEASURES = [
    { value: "echoSnr", label: "Echo SNR" },
    { value: "q0", label: "q0" },
  ] as const;

  const { draft, valid } = $derived(project.selected);
  const asSnr = $derived(preferences.level === "echoSnr");
  const snrSpan = $derived(`echo SNR ${spanText(valid.q0Db, levelScale("echoSnr", valid))}`);
  const q0Span = $derived(`q0 ${spanText(valid.q0Db, levelScale("q0", valid))}`);
</script>

<Section title="Signal level" summary={asSnr ? snrSpan : q0Span} startsOpen>
  <AxisEditor
    path="q0Db"
    label={asSnr ? "Echo SNRs" : "Levels q0"}
    hint={asSnr
      ? "The echo’s plateau over the noise. The file keeps q0, so these move with the instrument."
      : "2E/N₀ from a target of 1 m²."}
    follows={asSnr ? q0Span : snrSpan}
    scale={levelScale(preferences.level, draft)}
  >
    <Segmented
      label="Measure of the signal level"
      options={MEASURES}
      value={preferences.level}
      onchange={(measure) => (preferences.level = measure)}
    />
  </AxisEditor>
</Section>

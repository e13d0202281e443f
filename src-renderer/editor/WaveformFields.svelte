<script lang="ts">
  import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
  import type { Waveform } from "../../src-core/scenario/types.ts";
  import { formatCount } from "../../src-core/text/format.ts";
  import { WAVEFORM_KINDS, waveformLabel } from "../../src-core/waveforms/names.ts";
  import SelectField from "../controls/SelectField.svelte";
  import TextField from "../controls/TextField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import IdField from "./IdField.svelte";
  import { fieldProblem, setAt } from "./paths.ts";
  import ScenarioNumber from "./ScenarioNumber.svelte";
  import { BUILT_IN_KINDS, changeKind, isImported } from "./waveform-edits.ts";

  let { waveform, index }: { waveform: Waveform; index: number } = $props();
  const project = workbenchProject();

  const KINDS = BUILT_IN_KINDS.map((kind) => ({ value: kind, label: WAVEFORM_KINDS[kind].name }));
  const SCALINGS = [
    { value: "band", label: "Scaled to the band" },
    { value: "asIs", label: "Kept as it is" },
  ] as const;

  const at = $derived(`waveforms.${index}` as const);
  const others = $derived(project.selected.draft.waveforms.toSpliced(index, 1));
  const set = (key: string, value?: string): void =>
    project.edit((scenario) => setAt(scenario, `${at}.${key}`, value));
</script>

{#if isImported(waveform)}
  {@const points = waveform.kind === "importedChip" ? waveform.timeNs : waveform.frequencyMHz}
  <SelectField
    label="Scaling"
    hint="Scaled, 99% of its power fills W."
    follows="{WAVEFORM_KINDS[waveform.kind].name}, {formatCount(points.length)} points."
    problem={fieldProblem(project.selected, `${at}.scaling`)}
    options={SCALINGS}
    value={waveform.scaling}
    onchange={(scaling) => set("scaling", scaling)}
  />
  <ScenarioNumber
    path={`${at}.peakFactorDb`}
    label="Peak factor"
    empty="0"
    step={0.1}
    hint="Peak over mean power of the sent train."
  />
{:else}
  <SelectField
    label="Kind"
    hint={WAVEFORM_KINDS[waveform.kind].description}
    options={KINDS}
    value={waveform.kind}
    onchange={(kind) => project.edit(({ waveforms }) => changeKind(waveforms, index, kind))}
  />
{/if}
{#if waveform.kind === "chirp"}
  <ScenarioNumber
    path={`${at}.timeBandwidth`}
    label="Time × bandwidth"
    hint="W·Tp. A short chirp has wider skirts."
  />
{:else if waveform.kind === "rrc"}
  <ScenarioNumber
    path={`${at}.rollOff`}
    label="Roll-off"
    step={0.05}
    hint="From a square spectrum near 0 to a cosine at 1."
  />
{:else if waveform.kind === "gmsk"}
  <ScenarioNumber
    path={`${at}.bt`}
    label="BT"
    step={0.05}
    hint="The Gaussian filter’s bandwidth times a bit’s length."
  />
{/if}
<TextField
  layout="row"
  label="Label"
  hint="Its name in the charts and the verdict."
  maxlength={MAX_NAME_LENGTH}
  placeholder={waveformLabel({ ...waveform, label: undefined })}
  value={waveform.label ?? ""}
  onchange={(label) => set("label", label || undefined)}
/>
<IdField label="Id" value={waveform.id} taken={others.map(({ id }) => id)} onchange={(id) => set("id", id)} />

<script lang="ts">
  import { withValue } from "../../src-core/fields/records.ts";
  import { waveformFields } from "../../src-core/scenario/field-list.ts";
  import { SCENARIO } from "../../src-core/scenario/fields/scenario.ts";
  import { MAX_NAME_LENGTH } from "../../src-core/scenario/limits.ts";
  import type { Waveform } from "../../src-core/scenario/types.ts";
  import { WAVEFORM_KINDS } from "../../src-core/waveforms/kinds.ts";
  import { waveformLabel } from "../../src-core/waveforms/labels.ts";
  import SelectField from "../controls/SelectField.svelte";
  import TextField from "../controls/TextField.svelte";
  import { workbenchProject } from "../state/project.svelte.ts";
  import DeclaredFields from "./DeclaredFields.svelte";
  import IdField from "./IdField.svelte";
  import { BUILT_IN_KINDS, changeKind } from "./waveform-edits.ts";

  let { waveform, index }: { waveform: Waveform; index: number } = $props();
  const project = workbenchProject();

  const KINDS = BUILT_IN_KINDS.map((kind) => ({ value: kind, label: WAVEFORM_KINDS[kind].name }));

  const others = $derived(project.selected.draft.waveforms.toSpliced(index, 1));
  const set = (key: string, value?: string): void =>
    project.replace(withValue(project.selected.draft, `waveforms.${index}.${key}`, value));
</script>

{#if BUILT_IN_KINDS.includes(waveform.kind)}
  <SelectField
    label="Kind"
    hint={WAVEFORM_KINDS[waveform.kind].description}
    options={KINDS}
    value={waveform.kind}
    onchange={(kind) => project.edit(({ waveforms }) => changeKind(waveforms, index, kind))}
  />
{/if}
<DeclaredFields fields={waveformFields(waveform, index)} />
<TextField
  layout="row"
  label="Label"
  hint={SCENARIO.name.help}
  maxlength={MAX_NAME_LENGTH}
  placeholder={waveformLabel({ ...waveform, label: undefined })}
  value={waveform.label ?? ""}
  onchange={(label) => set("label", label || undefined)}
/>
<IdField label="Id" value={waveform.id} taken={others.map(({ id }) => id)} onchange={(id) => set("id", id)} />

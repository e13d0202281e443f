<!-- What a file of echoes may leave open: the scale of its values, its variable, and the column of its first gate. -->
<script lang="ts">
  import { ECHO_SCALES, RETRACKING } from "../../../src-core/scenario/fields/estimation.ts";
  import type { RetrackingSettings } from "../../../src-core/scenario/types.ts";
  import NumberField from "../../controls/NumberField.svelte";
  import Popover from "../../controls/Popover.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { plainOptions } from "../../editor/imports/source.svelte.ts";
  import { liveTask } from "../../state/task.svelte.ts";

  interface Props {
    path: string;
    samples: number;
    settings: RetrackingSettings;
    onchange: (fields: Partial<RetrackingSettings>) => void;
  }

  let { path, samples, settings, onchange }: Props = $props();
  const id = $props.id();

  const FOUND = { value: "", label: "As the file says" } as const;
  const SCALES = (Object.keys(ECHO_SCALES) as (keyof typeof ECHO_SCALES)[]).map((value) => ({
    value,
    label: ECHO_SCALES[value].name,
  }));

  const content = liveTask("fileContent", () => ({ path, samples }), { label: "Reading the file" });
  const variables = $derived([
    ...new Set([...(content.value?.variables ?? []), settings.variable ?? []].flat()),
  ]);
</script>

<button type="button" popovertarget={id}>Read as…</button>
<Popover {id} label="How the file is read">
  <div>
    <SelectField
      label={RETRACKING.values.name}
      hint={RETRACKING.values.help}
      options={[FOUND, ...SCALES]}
      value={settings.values ?? ""}
      onchange={(values) => onchange({ values: values || undefined })}
    />
    {#if variables.length > 1 || settings.variable}
      <SelectField
        label={RETRACKING.variable.name}
        hint={RETRACKING.variable.help}
        options={[FOUND, ...plainOptions(variables)]}
        value={settings.variable ?? ""}
        onchange={(variable) => onchange({ variable: variable || undefined })}
      />
    {/if}
    <NumberField
      label={RETRACKING.firstColumn.name}
      hint={RETRACKING.firstColumn.help}
      onclear={() => onchange({ firstColumn: undefined })}
      placeholder="auto"
      integer
      min={RETRACKING.firstColumn.min}
      max={RETRACKING.firstColumn.max}
      value={settings.firstColumn}
      onchange={(firstColumn) => onchange({ firstColumn })}
    />
  </div>
</Popover>

<style>
  div {
    --control-width: 200px;
    display: grid;
    gap: 6px;
    padding: 8px;
  }
</style>

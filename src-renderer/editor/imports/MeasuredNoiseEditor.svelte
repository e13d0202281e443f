<script lang="ts">
  import { MEASURED_NOISE, RETRACKERS } from "../../../src-core/scenario/fields/estimation.ts";
  import { MAX_NOISE_SERIES } from "../../../src-core/scenario/limits.ts";
  import { measuredSeries, withMeasured } from "../../../src-core/scenario/measured-series.ts";
  import type { MeasuredNoise } from "../../../src-core/scenario/types.ts";
  import Icon from "../../controls/Icon.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import TextField from "../../controls/TextField.svelte";
  import { numberProps } from "../../controls/field.ts";
  import { workbenchProject } from "../../state/project.svelte.ts";
  import BinTable from "./BinTable.svelte";
  import NoiseImportDialog from "./NoiseImportDialog.svelte";

  const project = workbenchProject();
  const scenario = $derived(project.selected.draft);

  const PROCESSINGS = [
    { value: "", label: "Not known" },
    ...RETRACKERS.map((value) => ({ value, label: value })),
  ] as const;

  /** The place in the list that an import goes to. */
  let importingAt = $state<number | null>(null);
  let chosen = $state(0);
  const series = $derived(measuredSeries(scenario));
  const index = $derived(Math.min(chosen, Math.max(0, series.length - 1)));
  const noise = $derived(series.at(index));

  const splice = (at: number, ...items: MeasuredNoise[]): void =>
    project.replace(withMeasured(scenario, series.toSpliced(at, 1, ...items)));
  const change = (fields: Partial<MeasuredNoise>): void => splice(index, { ...series[index], ...fields });

  function accept(imported: MeasuredNoise): void {
    chosen = importingAt ?? 0;
    importingAt = null;
    splice(chosen, imported);
  }
</script>

{#if series.length > 1}
  <SelectField
    label="Series"
    options={series.map(({ label }, value) => ({ value, label }))}
    value={index}
    onchange={(value) => (chosen = value)}
  />
{/if}
{#if noise}
  <TextField
    label="Name of the measurement"
    help="Shown in legends and in the report."
    value={noise.label}
    onchange={(label) => change({ label })}
  />
  <TextField
    label="Credit"
    hint={MEASURED_NOISE.credit.help}
    rows={2}
    value={noise.credit ?? ""}
    onchange={(credit) => change({ credit: credit || undefined })}
  />
  <SelectField
    label={MEASURED_NOISE.retracker.name}
    hint={MEASURED_NOISE.retracker.help}
    options={PROCESSINGS}
    value={noise.retracker ?? ""}
    onchange={(retracker) => change({ retracker: retracker || undefined })}
  />
  <NumberField
    {...numberProps(MEASURED_NOISE.binWidthM)}
    value={noise.binWidthM ?? MEASURED_NOISE.binWidthM.default}
    onchange={(binWidthM) => change({ binWidthM })}
  />
  <BinTable {noise} />
{:else}
  <p class="hint">
    Import the range noise of an instrument that flew, to see it on the accuracy chart beside the bound and
    the retrackers' predictions.
  </p>
{/if}
<div class="toolbar">
  <button type="button" onclick={() => (importingAt = index)}>
    <Icon name="open" />{noise ? "Replace…" : "Import measured noise…"}
  </button>
  {#if noise}
    {#if series.length < MAX_NOISE_SERIES}
      <button type="button" onclick={() => (importingAt = series.length)}>Add another…</button>
    {/if}
    <button type="button" onclick={() => splice(index)}><Icon name="trash" />Remove the records</button>
  {/if}
</div>

{#if importingAt !== null}<NoiseImportDialog onaccept={accept} onclose={() => (importingAt = null)} />{/if}

<script lang="ts">
  import { MEASURED_NOISE } from "../../../src-core/scenario/fields/estimation.ts";
  import type { MeasuredNoise, Scenario } from "../../../src-core/scenario/types.ts";
  import Icon from "../../controls/Icon.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import TextField from "../../controls/TextField.svelte";
  import { numberProps } from "../../controls/field.ts";
  import type { EditScenario } from "../../shell/view.ts";
  import BinTable from "./BinTable.svelte";
  import NoiseImportDialog from "./NoiseImportDialog.svelte";

  let { scenario, edit }: { scenario: Scenario; edit: EditScenario } = $props();

  let importing = $state(false);
  const noise = $derived(scenario.measuredNoise);

  const change = (fields: Partial<MeasuredNoise>): void =>
    edit((draft) => (draft.measuredNoise &&= { ...draft.measuredNoise, ...fields }));

  function accept(measuredNoise: MeasuredNoise): void {
    importing = false;
    edit((draft) => (draft.measuredNoise = measuredNoise));
  }
</script>

{#if noise}
  <TextField label="Name of the measurement" value={noise.label} onchange={(label) => change({ label })} />
  <TextField
    label="Credit"
    hint={MEASURED_NOISE.credit.help}
    rows={2}
    value={noise.credit ?? ""}
    onchange={(credit) => change({ credit: credit || undefined })}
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
  <button type="button" onclick={() => (importing = true)}>
    <Icon name="open" />{noise ? "Replace…" : "Import measured noise…"}
  </button>
  {#if noise}
    <button type="button" onclick={() => edit((draft) => delete draft.measuredNoise)}>
      <Icon name="trash" />Remove the records
    </button>
  {/if}
</div>

{#if importing}<NoiseImportDialog onaccept={accept} onclose={() => (importing = false)} />{/if}

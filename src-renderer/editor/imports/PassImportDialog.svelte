<!-- Measured noise from Level-2 files: which processing is taken, what is left out, and the bins that come of it. -->
<script lang="ts">
  import { LENGTH_UNITS, type LengthUnit } from "../../../src-core/scenario/imports/noise.ts";
  import type { VariablePair } from "../../../src-core/scenario/imports/pass.ts";
  import { MAX_NAME_LENGTH } from "../../../src-core/scenario/limits.ts";
  import type { MeasuredNoise } from "../../../src-core/scenario/types.ts";
  import { fileNameOf } from "../../../src-core/text/file-name.ts";
  import Dialog from "../../controls/Dialog.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import TextField from "../../controls/TextField.svelte";
  import { liveTask } from "../../state/task.svelte.ts";
  import BinTable from "./BinTable.svelte";
  import ImportColumns from "./ImportColumns.svelte";
  import { plainOptions } from "./source.svelte.ts";

  interface Props {
    paths: string[];
    onaccept: (noise: MeasuredNoise) => void;
    onback: () => void;
    onclose: () => void;
  }

  let { paths, onaccept, onback, onclose }: Props = $props();

  const UNITS = [
    { value: "", label: "As the file says" },
    ...LENGTH_UNITS.flatMap((swh) =>
      LENGTH_UNITS.map((noise) => ({ value: `${swh},${noise}`, label: `${swh}, ${noise}` })),
    ),
  ];

  let chosen = $state.raw<VariablePair>();
  let units = $state("");
  const task = liveTask(
    "passes",
    () => ({
      paths,
      variables: chosen?.includes("") ? undefined : chosen,
      units: units ? (units.split(",") as LengthUnit[]) : undefined,
    }),
    { label: "Reading the passes" },
  );

  const {
    pooled,
    problem,
    candidates = [],
    processings = [],
  } = $derived(task.value ?? ({} as Partial<NonNullable<typeof task.value>>));
  const variables: VariablePair = $derived(chosen ?? pooled?.variables ?? ["", ""]);
  const variableOptions = $derived([
    ...(variables.includes("") ? [{ value: "", label: "Choose…" }] : []),
    ...plainOptions(candidates),
  ]);
  const processing = $derived(processings.findIndex(({ variables: own }) => own.join() === variables.join()));
  let label = $derived(pooled?.noise.label ?? "");

  function accept(): void {
    if (pooled) onaccept({ ...pooled.noise, label: label.trim().slice(0, MAX_NAME_LENGTH) || "Measured" });
  }
</script>

<Dialog title="Import measured noise" width="760px" height="580px" {onclose}>
  <div class="passes stack">
    <p class="files ellipsis"><strong>{paths.map(fileNameOf).join(", ")}</strong></p>
    <ImportColumns>
      {#snippet choices()}
        {#if processings.length > 0}
          <SelectField
            label="Processing"
            layout="stacked"
            options={[
              ...processings.map(({ name }, value) => ({ value, label: name })),
              ...(processing < 0 ? [{ value: -1, label: "Other variables" }] : []),
            ]}
            value={processing}
            onchange={(index) => (chosen = processings[index]?.variables ?? chosen)}
          />
        {/if}
        <SelectField
          label="Wave height variable"
          layout="stacked"
          options={variableOptions}
          value={variables[0]}
          onchange={(swh) => (chosen = [swh, variables[1]])}
        />
        <SelectField
          label="Range noise variable"
          layout="stacked"
          options={variableOptions}
          value={variables[1]}
          onchange={(noise) => (chosen = [variables[0], noise])}
        />
        <SelectField
          label="Their units"
          layout="stacked"
          options={UNITS}
          value={units}
          onchange={(value) => (units = value)}
        />
        <TextField label="Name" value={label} onchange={(text) => (label = text)} />
      {/snippet}
      {#snippet outcome()}
        {#if task.error ?? problem}
          <p class="message error" role="alert">{task.error ?? problem}</p>
        {:else if pooled}
          <p>{pooled.taken}</p>
          <div>
            {#each pooled.notes as note (note)}<p class="hint">{note}</p>{/each}
          </div>
          <BinTable noise={pooled.noise} />
        {:else}
          <progress aria-label="Reading the passes" value={task.progress}></progress>
        {/if}
      {/snippet}
    </ImportColumns>
  </div>
  {#snippet actions()}
    <button type="button" onclick={onback}>Choose other files…</button>
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="button" class="primary" disabled={!pooled || task.status !== "done"} onclick={accept}>
      Use these records
    </button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
  .passes {
    height: 100%;
  }
  .files {
    flex: none;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--grid);
  }
</style>

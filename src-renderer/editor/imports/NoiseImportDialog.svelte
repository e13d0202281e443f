<script lang="ts">
  import {
    describeLeftOut,
    guessLengthUnit,
    guessNoiseColumns,
    importNoise,
    LENGTH_UNITS,
    type NoiseChoices,
  } from "../../../src-core/scenario/imports/noise.ts";
  import { MAX_NAME_LENGTH } from "../../../src-core/scenario/limits.ts";
  import type { MeasuredNoise } from "../../../src-core/scenario/types.ts";
  import type { Column, Table } from "../../../src-core/text/tables/table.ts";
  import { formatCount } from "../../../src-core/text/format.ts";
  import Dialog from "../../controls/Dialog.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import TextField from "../../controls/TextField.svelte";
  import BinTable from "./BinTable.svelte";
  import FirstRows from "./FirstRows.svelte";
  import ImportColumns from "./ImportColumns.svelte";
  import { attempt, columnAt, columnOptions, plainOptions, TableSource } from "./source.svelte.ts";
  import PassImportDialog from "./PassImportDialog.svelte";
  import TablePicker from "./TablePicker.svelte";

  interface Props {
    /** Level-2 files to start with. */
    paths?: string[];
    onaccept: (noise: MeasuredNoise) => void;
    onclose: () => void;
  }

  let { paths, onaccept, onclose }: Props = $props();

  let passes = $derived(paths);

  const UNITS = plainOptions(LENGTH_UNITS);

  const swhIn = (table: Table, swhColumn: Column) => ({
    swhColumn,
    swhUnit: guessLengthUnit(table, swhColumn, "swh"),
  });
  const noiseIn = (table: Table, noiseColumn: Column) => ({
    noiseColumn,
    noiseUnit: guessLengthUnit(table, noiseColumn, "noise"),
  });

  function guess(table: Table): NoiseChoices {
    const { swhColumn, noiseColumn } = guessNoiseColumns(table);
    return { ...swhIn(table, swhColumn), ...noiseIn(table, noiseColumn) };
  }

  const source = new TableSource((chosen) => (passes = chosen));
  const table = $derived(source.read?.value);
  let chosen = $derived(table && attempt(() => guess(table)));
  let label = $derived(source.label ?? "Measured");

  const imported = $derived.by(() => {
    const choices = chosen?.value;
    return table && choices && attempt(() => importNoise(table, choices));
  });
  const records = $derived(
    imported?.value && { swhM: imported.value.swhM, rangeStdCm: imported.value.rangeStdCm },
  );

  function choose(change: Partial<NoiseChoices>): void {
    if (chosen?.value) chosen = { value: { ...chosen.value, ...change } };
  }

  function accept(): void {
    if (records) onaccept({ label: label.trim().slice(0, MAX_NAME_LENGTH) || "Measured", ...records });
  }
</script>

{#if passes}
  <PassImportDialog paths={passes} {onaccept} {onclose} onback={() => (passes = undefined)} />
{:else}
  <Dialog title="Import measured noise" width="760px" height="500px" {onclose}>
    <TablePicker
      {source}
      wanted="A mission’s Level-2 NetCDF files, or a table of significant wave height and the rms range noise that an instrument measured on that sea."
      example={["swh (m), range noise (cm)", "1.4, 6.6", "2.1, 7.3", "…"]}
    >
      {#snippet children(table)}
        {#if chosen?.value}
          {@const { swhColumn, swhUnit, noiseColumn, noiseUnit } = chosen.value}
          <ImportColumns>
            {#snippet choices()}
              <SelectField
                label="Wave height column"
                options={columnOptions(table)}
                value={swhColumn.index}
                onchange={(index) => choose(swhIn(table, columnAt(table, index)))}
              />
              <SelectField
                label="Wave height unit"
                options={UNITS}
                value={swhUnit}
                onchange={(unit) => choose({ swhUnit: unit })}
              />
              <SelectField
                label="Range noise column"
                options={columnOptions(table)}
                value={noiseColumn.index}
                onchange={(index) => choose(noiseIn(table, columnAt(table, index)))}
              />
              <SelectField
                label="Range noise unit"
                hint="The noise of one measurement, over as many pulses as the scenario has."
                options={UNITS}
                value={noiseUnit}
                onchange={(unit) => choose({ noiseUnit: unit })}
              />
              <TextField label="Name" layout="row" value={label} onchange={(text) => (label = text)} />
              <FirstRows
                {table}
                columns={[
                  { title: `SWH, ${swhUnit}`, column: swhColumn },
                  { title: `Noise, ${noiseUnit}`, column: noiseColumn },
                ]}
              />
            {/snippet}
            {#snippet outcome()}
              {#if imported?.value && records}
                <strong>
                  {formatCount(records.swhM.length)} of {formatCount(table.rows.length)} rows are valid
                </strong>
                {#each imported.value.leftOut as leftOut (leftOut.reason)}
                  <p class="message warning">{describeLeftOut(leftOut)}</p>
                {/each}
                <BinTable noise={{ label: "", ...records }} />
              {:else}
                <p class="message error" role="alert">{imported?.problem}</p>
              {/if}
            {/snippet}
          </ImportColumns>
        {:else}
          <p class="message error" role="alert">{chosen?.problem}</p>
        {/if}
      {/snippet}
    </TablePicker>
    {#snippet actions()}
      <button type="button" onclick={onclose}>Cancel</button>
      <button type="button" class="primary" disabled={!records} onclick={accept}>Use these records</button>
    {/snippet}
  </Dialog>
{/if}

<script lang="ts">
  import { median } from "d3-array";
  import {
    AXIS_UNITS,
    guessAxisUnit,
    guessChoices,
    guessPairing,
    guessValueScale,
    SAMPLE_RATE,
    type WaveformChoices,
  } from "../../../src-core/scenario/imports/choices.ts";
  import { hasImaginaryPart, numbersIn } from "../../../src-core/scenario/imports/column-numbers.ts";
  import type { Table } from "../../../src-core/text/tables/table.ts";
  import CheckField from "../../controls/CheckField.svelte";
  import NumberField from "../../controls/NumberField.svelte";
  import Segmented from "../../controls/Segmented.svelte";
  import SelectField from "../../controls/SelectField.svelte";
  import { IMPORTED } from "../../../src-core/waveforms/kinds/imported.ts";
  import { columnAt, columnOptions, plainOptions } from "./source.svelte.ts";

  interface Props {
    table: Table;
    choices: WaveformChoices;
    onchange: (change: Partial<WaveformChoices>) => void;
  }

  let { table, choices, onchange }: Props = $props();

  const CONTENTS = { chip: "Chip samples", spectrum: "Power spectrum" };
  const SCALES = {
    chip: { linear: "Amplitude", dB: "dB" },
    spectrum: { linear: "Power", dB: "dB", magnitude: "Magnitude (√power)" },
  };
  const SCALINGS = { band: "99% of power in W", asIs: "Keep as it is" };
  const NO_COLUMN = { value: -1, label: "None: equal steps" };

  const NO_PAIR = { value: -1, label: "None" };
  const PAIRINGS = { imaginary: "Imaginary part (Q)", rad: "Phase, rad", deg: "Phase, degrees" };
  const FLOORS = { auto: "Find and take off", none: "Keep", given: "Take off a level" };

  const { content, scaling, peakFactorDb, floor } = $derived(choices);
  const isChip = $derived(content === "chip");
  const isComplex = $derived(choices.pairedColumn !== null || hasImaginaryPart(table, choices.valueColumn));

  function chooseAxis(index: number): void {
    const axisColumn = index === NO_COLUMN.value ? null : columnAt(table, index);
    onchange({ axisColumn, sampleRateMHz: null, axisUnit: guessAxisUnit(table, axisColumn, content).unit });
  }

  function chooseValues(index: number): void {
    const valueColumn = columnAt(table, index);
    onchange({ valueColumn, values: guessValueScale(table, { ...choices, valueColumn }, content) });
  }

  function choosePair(index: number): void {
    const pairedColumn = index === NO_PAIR.value ? null : columnAt(table, index);
    const values = guessValueScale(table, { ...choices, pairedColumn }, content);
    onchange({ pairedColumn, pairing: guessPairing(table, pairedColumn).pairing, values });
  }

  /** Most of a wide sweep is floor, so its median is a fair start. */
  function chooseFloor(chosen: keyof typeof FLOORS): void {
    onchange({ floor: chosen === "given" ? (median(numbersIn(table, choices.valueColumn)) ?? 0) : chosen });
  }
</script>

<Segmented
  label="The table holds"
  options={CONTENTS}
  value={content}
  onchange={(chosen) => onchange({ ...guessChoices(table, chosen), scaling, peakFactorDb })}
/>
<SelectField
  label={isChip ? "Time column" : "Frequency column"}
  options={[...columnOptions(table), NO_COLUMN]}
  value={choices.axisColumn?.index ?? NO_COLUMN.value}
  onchange={chooseAxis}
/>
{#if choices.axisColumn}
  <SelectField
    label="Its unit"
    options={plainOptions(AXIS_UNITS[content])}
    value={choices.axisUnit}
    onchange={(axisUnit) => onchange({ axisUnit })}
  />
{:else}
  <NumberField
    label="Sample rate"
    unit="MHz"
    placeholder={isChip ? "1000" : "of the FFT"}
    min={SAMPLE_RATE.min}
    max={SAMPLE_RATE.max}
    value={choices.sampleRateMHz ?? undefined}
    onchange={(sampleRateMHz) => onchange({ sampleRateMHz })}
    onclear={() => onchange({ sampleRateMHz: null })}
  />
{/if}
<SelectField
  label="Value column"
  options={columnOptions(table)}
  value={choices.valueColumn.index}
  onchange={chooseValues}
/>
{#if table.columns.length > (choices.axisColumn ? 2 : 1) || choices.pairedColumn}
  <SelectField
    label="Q or phase column"
    options={[NO_PAIR, ...columnOptions(table)]}
    value={choices.pairedColumn?.index ?? NO_PAIR.value}
    onchange={choosePair}
  />
{/if}
{#if choices.pairedColumn}
  <SelectField
    label="It holds"
    options={PAIRINGS}
    value={choices.pairing}
    onchange={(pairing) => onchange({ pairing })}
  />
{/if}
<SelectField
  label="Values are"
  options={SCALES[content]}
  value={choices.values}
  onchange={(values) => onchange({ values })}
/>
<SelectField
  label="Scaling"
  options={SCALINGS}
  value={scaling}
  onchange={(chosen) => onchange({ scaling: chosen })}
/>
<NumberField
  label="Peak factor"
  unit="dB"
  hint="Of the transmitted train; 0 for a constant envelope."
  min={IMPORTED.peakFactorDb.min}
  max={IMPORTED.peakFactorDb.max}
  value={peakFactorDb}
  onchange={(value) => onchange({ peakFactorDb: value })}
/>
{#if !isChip}
  <SelectField
    label="Noise floor"
    options={FLOORS}
    value={typeof floor === "number" ? "given" : floor}
    onchange={chooseFloor}
  />
  {#if typeof floor === "number"}
    <NumberField
      label="Its level"
      unit={choices.values === "dB" ? "dB" : ""}
      value={floor}
      onchange={(level) => onchange({ floor: level })}
    />
  {/if}
  <CheckField
    label="Smooth a measured trace’s scatter"
    checked={choices.smooth}
    onchange={(smooth) => onchange({ smooth })}
  />
{/if}
{#if !isChip || isComplex}
  <NumberField
    label="Centre frequency"
    unit="MHz"
    placeholder="automatic"
    value={choices.centreMHz ?? undefined}
    onchange={(centreMHz) => onchange({ centreMHz })}
    onclear={() => onchange({ centreMHz: null })}
  />
  <CheckField
    label="Symmetrise: use the mean of both sides"
    checked={choices.symmetrise}
    onchange={(symmetrise) => onchange({ symmetrise })}
  />
{/if}

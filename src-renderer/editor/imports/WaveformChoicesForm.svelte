<script lang="ts">
  import {
    AXIS_UNITS,
    guessAxisUnit,
    guessChoices,
    guessValueScale,
    type WaveformChoices,
  } from "../../../src-core/scenario/imports/choices.ts";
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

  const { content, scaling, peakFactorDb } = $derived(choices);
  const isChip = $derived(content === "chip");

  function chooseAxis(index: number): void {
    const axisColumn = index === NO_COLUMN.value ? null : columnAt(table, index);
    onchange({ axisColumn, axisUnit: guessAxisUnit(table, axisColumn, content).unit });
  }

  function chooseValues(index: number): void {
    const valueColumn = columnAt(table, index);
    onchange({ valueColumn, values: guessValueScale(table, valueColumn, content) });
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
<SelectField
  label={choices.axisColumn ? "Its unit" : "A step is one"}
  options={plainOptions(AXIS_UNITS[content])}
  value={choices.axisUnit}
  onchange={(axisUnit) => onchange({ axisUnit })}
/>
<SelectField
  label="Value column"
  options={columnOptions(table)}
  value={choices.valueColumn.index}
  onchange={chooseValues}
/>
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

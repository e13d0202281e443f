/** `echobound import`: with no preview to show a guess, what the header leaves open must be given. */
import { InputError } from "../../text/input-error.ts";
import { describeLeftOut, guessNoiseColumns, importNoise, LENGTH_UNITS, namesNoise } from "./noise.ts";
import type { Scenario } from "../types.ts";
import { unitInName } from "../../text/tables/header-unit.ts";
import { type Column, columnLabel, findColumn, type Table } from "../../text/tables/table.ts";
import { formatCount, formatList, quote } from "../../text/format.ts";
import { findUnit } from "../../text/units.ts";
import {
  AXIS_UNITS,
  type Content,
  guessAxisUnit,
  guessColumns,
  guessValueScale,
  namedContent,
  type WaveformChoices,
} from "./choices.ts";
import { importWaveform } from "./waveform.ts";

export interface TableOptions {
  as?: Content | "noise";
  columns?: string[];
  units?: string[];
  values?: WaveformChoices["values"];
  asIs?: boolean;
  centre?: number;
  symmetrise?: boolean;
  peakFactor?: number;
  label: string;
}

/** The options that apply to only some tables. */
const NARROW_OPTIONS: [key: keyof TableOptions, flag: string, contents: Content[]][] = [
  ["values", "--values", ["chip", "spectrum"]],
  ["asIs", "--as-is", ["chip", "spectrum"]],
  ["peakFactor", "--peak-factor", ["chip", "spectrum"]],
  ["centre", "--centre", ["spectrum"]],
  ["symmetrise", "--symmetrise", ["spectrum"]],
];

/** An option that would do nothing shows that the table is not read as the user thinks. */
export function refuseIdleOptions(options: TableOptions, content: Content | "noise"): void {
  for (const [key, flag, contents] of NARROW_OPTIONS) {
    if (options[key] === undefined || contents.some((own) => own === content)) continue;
    throw new InputError(
      `${flag} applies only to a ${contents.join(" or a ")}, and the table is read as ` +
        `${content === "noise" ? "noise" : `a ${content}`}. Leave it out, or change that with --as.`,
    );
  }
}

function chosenColumns<First>(
  table: Table,
  wanted: string[] | undefined,
  guess: [First, Column],
  sure: boolean,
) {
  if (wanted?.length === 2) return [findColumn(table, wanted[0]), findColumn(table, wanted[1])] as const;
  if (sure && !wanted) return guess;
  const names = formatList(table.columns.map(columnLabel));
  throw new InputError(`Pick two columns with --columns, such as 1,2. The table has numbers in ${names}.`);
}

export function unitAmong<Unit extends string>(units: readonly Unit[], typed: string): Unit {
  const unit = units.find((known) => known === findUnit(typed)?.spellings[0]);
  if (unit) return unit;
  throw new InputError(`--units: ${quote(typed)} is not ${formatList(units, "or")}.`);
}

function addNoise(scenario: Scenario, table: Table, options: TableOptions): string[] {
  const guess = guessNoiseColumns(table);
  const columns = chosenColumns(table, options.columns, [guess.swhColumn, guess.noiseColumn], guess.sure);
  const [swhUnit, noiseUnit] = columns.map((column, i) => {
    const unit = options.units?.[i] ?? unitInName(column.name, "length")?.spellings[0];
    if (unit !== undefined) return unitAmong(LENGTH_UNITS, unit);
    throw new InputError(
      `The header gives no unit for ${columnLabel(column)}. Give both with --units, such as m,cm.`,
    );
  });
  const [swhColumn, noiseColumn] = columns;
  const { leftOut, ...records } = importNoise(table, { swhColumn, swhUnit, noiseColumn, noiseUnit });
  const replaced = scenario.measuredNoise ? [`They replace ${quote(scenario.measuredNoise.label)}.`] : [];
  scenario.measuredNoise = { label: options.label, ...records };
  return [
    `Read ${formatCount(records.swhM.length)} records: wave height in ${swhUnit} from ${columnLabel(swhColumn)}, ` +
      `range noise in ${noiseUnit} from ${columnLabel(noiseColumn)}.`,
    ...replaced,
    ...leftOut.map(describeLeftOut),
  ];
}

function addWaveform(scenario: Scenario, table: Table, content: Content, options: TableOptions): string[] {
  const guess = guessColumns(table, content);
  const [axisColumn, valueColumn] = chosenColumns(
    table,
    options.columns,
    [guess.axisColumn, guess.valueColumn],
    guess.sure,
  );
  const guessedUnit = guessAxisUnit(table, axisColumn, content);
  if (!options.units && !guessedUnit.sure && (options.asIs || options.centre)) {
    throw new InputError("The header gives no unit for the axis, and here it matters. Give it with --units.");
  }
  const choices: WaveformChoices = {
    content,
    axisColumn,
    axisUnit: unitAmong(AXIS_UNITS[content], options.units?.[0] ?? guessedUnit.unit),
    valueColumn,
    values: options.values ?? guessValueScale(table, valueColumn, content),
    scaling: options.asIs ? "asIs" : "band",
    centreMHz: options.centre ?? null,
    symmetrise: options.symmetrise ?? false,
    peakFactorDb: options.peakFactor ?? 0,
  };
  const { shape, notes } = importWaveform(table, choices, scenario.instrument);
  let id = "imported";
  for (let n = 2; scenario.waveforms.some((waveform) => waveform.id === id); n++) id = `imported-${n}`;
  scenario.waveforms.push({ ...shape, id, label: options.label });
  const axis = axisColumn
    ? `its axis in ${choices.axisUnit} from ${columnLabel(axisColumn)}`
    : "equally spaced";
  return [
    `Read a ${content} of ${formatCount(table.rows.length)} samples as waveform ${quote(id)}: ${axis}, ` +
      `${choices.values} values from ${columnLabel(valueColumn)}.`,
    ...notes,
  ];
}

/** Changes the scenario, and returns lines that say how the table was read. */
export function addTable(scenario: Scenario, table: Table, options: TableOptions): string[] {
  const content = options.as ?? (namesNoise(table) ? "noise" : namedContent(table));
  if (content === undefined) {
    throw new InputError(
      "The header does not say what the table holds. Add --as chip, --as spectrum or --as noise.",
    );
  }
  refuseIdleOptions(options, content);
  return content === "noise"
    ? addNoise(scenario, table, options)
    : addWaveform(scenario, table, content, options);
}

/** `echobound import`: with no preview to show a guess, what the header leaves open must be given. */
import { InputError, messageOf } from "../../text/input-error.ts";
import { describeLeftOut, guessNoiseColumns, importNoise, LENGTH_UNITS, namesNoise } from "./noise.ts";
import type { Scenario } from "../types.ts";
import { unitInName } from "../../text/tables/header-unit.ts";
import { type Column, columnLabel, findColumn, type Table } from "../../text/tables/table.ts";
import { formatCount, formatList, quote } from "../../text/format.ts";
import { findUnit } from "../../text/units.ts";
import {
  AXIS_UNITS,
  guessAxisUnit,
  guessChoices,
  guessPairing,
  type Pairing,
  type WaveformChoices,
} from "./choices.ts";
import {
  type Columns,
  type Content,
  guessColumns,
  isCounter,
  looksLikeChip,
  namedContent,
} from "./columns.ts";
import { importWaveform, type WaveformImport } from "./waveform.ts";

export interface TableOptions {
  as?: Content | "noise";
  columns?: string[];
  units?: string[];
  values?: WaveformChoices["values"];
  asIs?: boolean;
  centre?: number;
  symmetrise?: boolean;
  floor?: WaveformChoices["floor"];
  keepScatter?: boolean;
  sampleRate?: number;
  peakFactor?: number;
  label: string;
}

/** The options that apply to only some tables. */
const NARROW_OPTIONS: [key: keyof TableOptions, flag: string, contents: Content[]][] = [
  ["values", "--values", ["chip", "spectrum"]],
  ["asIs", "--as-is", ["chip", "spectrum"]],
  ["peakFactor", "--peak-factor", ["chip", "spectrum"]],
  ["sampleRate", "--sample-rate", ["chip", "spectrum"]],
  ["centre", "--centre", ["spectrum"]],
  ["symmetrise", "--symmetrise", ["spectrum"]],
  ["floor", "--floor", ["spectrum"]],
  ["keepScatter", "--keep-scatter", ["spectrum"]],
];

/** The option that settles a refusal, by the choice that it names. */
const SETTLED_BY: Record<string, string> = {
  centreMHz: "--centre",
  symmetrise: "--centre or --symmetrise",
  sampleRateMHz: "--sample-rate",
  values: "--values",
  valueColumn: "--columns",
  floor: "--floor",
} satisfies Partial<Record<keyof WaveformChoices, string>>;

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

function chosenColumns(table: Table, wanted: string[] | undefined, guess: [Column, Column], sure: boolean) {
  if (wanted?.length === 2) return [findColumn(table, wanted[0]), findColumn(table, wanted[1])] as const;
  if (sure && !wanted) return guess;
  const names = formatList(table.columns.map(columnLabel));
  throw new InputError(`Pick two columns with --columns, such as 1,2. The table has numbers in ${names}.`);
}

export function unitAmong<Spelling extends string>(units: readonly Spelling[], typed: string): Spelling {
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

/** The axis, then the values in one column or two. "none" stands for no axis. */
function waveformColumns(
  table: Table,
  content: Content,
  { columns: wanted, sampleRate }: TableOptions,
): Columns {
  const guess = guessColumns(table, content);
  if (!wanted && guess.sure) {
    return sampleRate && guess.axisColumn && isCounter(table, guess.axisColumn)
      ? { ...guess, axisColumn: null }
      : guess;
  }
  if (!wanted || wanted.length < 2 || wanted.length > 3) {
    throw new InputError(
      "Pick the axis and the values with --columns: 1,2, or 1,2,3 for I and Q, or none,1,2 where there is no axis. " +
        `The table has numbers in ${formatList(table.columns.slice(0, 12).map(columnLabel))}.`,
    );
  }
  const axisColumn = wanted[0].toLowerCase() === "none" ? null : findColumn(table, wanted[0]);
  const [valueColumn, pairedColumn = null] = wanted.slice(1).map((name) => findColumn(table, name));
  const namesPair = !pairedColumn && axisColumn === guess.valueColumn && valueColumn === guess.pairedColumn;
  return namesPair ? guess : { axisColumn, valueColumn, pairedColumn };
}

function pairingOf(table: Table, { pairedColumn }: Columns, unit: string | undefined): Pairing {
  if (pairedColumn && unit !== undefined) return unitAmong(["rad", "°"], unit) === "°" ? "deg" : "rad";
  const { pairing, sure } = guessPairing(table, pairedColumn);
  if (sure) return pairing;
  throw new InputError(
    "The header gives no unit for the phase. Give it after the axis's with --units, such as ns,rad or ns,deg.",
  );
}

function waveformChoices(table: Table, content: Content, options: TableOptions): WaveformChoices {
  const guess = guessChoices(table, content, waveformColumns(table, content, options));
  const { axisColumn } = guess;
  if (axisColumn && options.sampleRate) {
    throw new InputError(
      `--sample-rate applies only to a table with no axis, and ${columnLabel(axisColumn)} is one.`,
    );
  }
  const isAxisKnown = options.units ?? options.sampleRate ?? guessAxisUnit(table, axisColumn, content).sure;
  if (!isAxisKnown && (options.asIs || options.centre)) {
    throw new InputError(
      axisColumn
        ? "The header gives no unit for the axis, and here it matters. Give it with --units."
        : "The table has no axis, and here its step matters. Give it with --sample-rate.",
    );
  }
  return {
    ...guess,
    axisUnit: unitAmong(AXIS_UNITS[content], options.units?.[0] ?? guess.axisUnit),
    sampleRateMHz: options.sampleRate ?? null,
    values: options.values ?? guess.values,
    pairing: pairingOf(table, guess, options.units?.[1]),
    scaling: options.asIs ? "asIs" : "band",
    centreMHz: options.centre ?? null,
    symmetrise: options.symmetrise ?? false,
    floor: options.floor ?? "auto",
    smooth: !options.keepScatter,
    peakFactorDb: options.peakFactor ?? 0,
  };
}

function importNamingOptions(
  table: Table,
  choices: WaveformChoices,
  { instrument }: Scenario,
): WaveformImport {
  try {
    return importWaveform(table, choices, instrument);
  } catch (error) {
    const option = error instanceof InputError && SETTLED_BY[error.problems[0].path[0]];
    throw option ? new InputError(`${messageOf(error)} See ${option}.`) : error;
  }
}

function addWaveform(scenario: Scenario, table: Table, content: Content, options: TableOptions): string[] {
  const choices = waveformChoices(table, content, options);
  const { axisColumn, valueColumn, pairedColumn, pairing } = choices;
  const { shape, notes, floor } = importNamingOptions(table, choices, scenario);
  // A complex chip is stored as a spectrum, and takes a spectrum's centre.
  refuseIdleOptions(options, shape.kind === "importedChip" ? "chip" : "spectrum");
  let id = "imported";
  for (let n = 2; scenario.waveforms.some((waveform) => waveform.id === id); n++) id = `imported-${n}`;
  scenario.waveforms.push({ ...shape, id, label: options.label });
  const axis = axisColumn
    ? `its axis in ${choices.axisUnit} from ${columnLabel(axisColumn)}`
    : "equally spaced";
  const paired =
    pairedColumn &&
    `, ${pairing === "imaginary" ? "imaginary parts" : `phases in ${pairing}`} from ${columnLabel(pairedColumn)}`;
  return [
    `Read a ${content} of ${formatCount(table.rows.length)} samples as waveform ${quote(id)}: ${axis}, ` +
      `${choices.values} values from ${columnLabel(valueColumn)}${paired ?? ""}.`,
    ...notes,
    ...(floor && !options.floor ? ["To keep the floor, add --floor none; to set it, --floor LEVEL."] : []),
  ];
}

/** Changes the scenario, and returns lines that say how the table was read. */
export function addTable(scenario: Scenario, table: Table, options: TableOptions): string[] {
  const named = options.as ?? (namesNoise(table) ? "noise" : namedContent(table));
  const content = named ?? (looksLikeChip(table) ? "chip" : undefined);
  if (content === undefined) {
    throw new InputError(
      "The header does not say what the table holds. Add --as chip, --as spectrum or --as noise.",
    );
  }
  refuseIdleOptions(
    content === "chip" ? { ...options, centre: undefined, symmetrise: undefined } : options,
    content,
  );
  if (content === "noise") return addNoise(scenario, table, options);
  const guessed =
    "Nothing names the content. With no frequencies and no skirts it is taken as a chip; if it is not, add --as spectrum.";
  return [...addWaveform(scenario, table, content, options), ...(named ? [] : [guessed])];
}

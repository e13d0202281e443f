/** From a table to the shape that a project stores. */
import { sum } from "d3-array";
import { InputError } from "../../text/input-error.ts";
import { MAX_TABLE_POINTS } from "../../waveforms/kinds/imported.ts";
import { checkScenario } from "../check.ts";
import type { ImportedChip, ImportedSpectrum, Instrument, Scenario } from "../types.ts";
import { echoSnrOverQ0Db } from "../units.ts";
import { tidy } from "../../text/tables/header-unit.ts";
import { filledWidth } from "../../text/tables/lines.ts";
import { columnLabel, oneColumnProblem, type Table } from "../../text/tables/table.ts";
import { formatCount, formatList, quote } from "../../text/format.ts";
import { spectrumOfChip } from "./chip-spectrum.ts";
import { needs, type WaveformChoices } from "./choices.ts";
import { axisScore, type Content, DB_NAME, namesImaginary, namesPhase, namesReal } from "./columns.ts";
import { area } from "./fold.ts";
import { averagedDown, type ComplexSample, readCurve, type Sample } from "./samples.ts";
import { spectrumOf, type TakenFloor } from "./spectrum.ts";

export type ImportedShape = ImportedChip | ImportedSpectrum;

export interface WaveformImport {
  shape: ImportedShape;
  /** What was assumed or changed on the way. */
  notes: string[];
  floor?: TakenFloor;
}

/** A chip is real if no more than this share of its energy is in quadrature, which rounding stays under. */
const REAL_WITHIN = 1e-7;
/** Averaging may take this share of a long chip's energy; more shows that it wipes out the modulation. */
const MOST_AVERAGED_AWAY = 0.02;
/** One chip swings between its extremes less often than this. */
const MANY_SWINGS = 8;

/** Zeros beyond the one that closes each end add nothing but length. */
function trimZeros<Own extends Sample & { imaginary?: number }>(samples: Own[], atStart: boolean): Own[] {
  const isFilled = ({ y, imaginary }: Own): boolean => y !== 0 || !!imaginary;
  const first = atStart ? samples.findIndex(isFilled) : 0;
  return samples.slice(Math.max(0, first - 1), samples.findLastIndex(isFilled) + 2);
}

const thin = (samples: Sample[]): Sample[] =>
  averagedDown(samples.length, (i) => samples[i], MAX_TABLE_POINTS);

/** The least scenario that holds one waveform, for checking it and asking about it. */
export function scenarioAround(instrument: Instrument, shape: ImportedShape): Scenario {
  const sea = { sigmaZM: [0] };
  const q0Db = [-echoSnrOverQ0Db({ instrument, sea })];
  const sampling = { oversampling: 2, samples: 128 };
  return { id: "import", instrument, sampling, sea, q0Db, waveforms: [{ ...shape, id: "import" }] };
}

/** The chip turned onto the real axis, if it has one phase throughout. */
function asReal(samples: ComplexSample[]): Sample[] | null {
  if (samples.every(({ imaginary }) => imaginary === 0)) return samples;
  const [cos, sin] = [
    sum(samples, ({ y, imaginary }) => y * y - imaginary * imaginary),
    sum(samples, ({ y, imaginary }) => 2 * y * imaginary),
  ];
  if (
    Math.hypot(cos, sin) <
    (1 - 2 * REAL_WITHIN) * sum(samples, ({ y, imaginary }) => y * y + imaginary * imaginary)
  )
    return null;
  const phase = Math.atan2(sin, cos) / 2;
  return samples.map(({ x, y, imaginary }) => ({ x, y: y * Math.cos(phase) + imaginary * Math.sin(phase) }));
}

function checkChipColumns(
  table: Table,
  { valueColumn, axisColumn, sampleRateMHz }: WaveformChoices,
  notes: string[],
): void {
  if (table.columns.length === 1 && axisScore(table, valueColumn, "chip") > 0) {
    throw new InputError(`${oneColumnProblem(table)} A chip needs amplitudes too.`);
  }
  if (namesPhase(valueColumn) || axisScore(table, valueColumn, "spectrum") > 1) {
    throw needs(
      "valueColumn",
      `The values in ${columnLabel(valueColumn)} are a phase or a frequency. A chip needs its amplitudes, or its I and Q.`,
    );
  }
  if (/power|мощност/i.test(valueColumn.name) && !DB_NAME.test(valueColumn.name)) {
    notes.push(
      `The values in ${columnLabel(valueColumn)} are taken as amplitudes. If they are powers, give their square roots.`,
    );
  }
  if (axisColumn || sampleRateMHz) return;
  const isAlone = table.columns.length === 1 && filledWidth(table.rows[0].cells) > 1;
  notes.push(`${isAlone ? `${oneColumnProblem(table)} ` : ""}The samples are taken as equally spaced.`);
}

/** A real chip stays one. A complex one, or one too long and busy to be averaged, is stored as its spectrum. */
function chipOf(table: Table, choices: WaveformChoices, notes: string[]): [Content, Sample[]] {
  checkChipColumns(table, choices, notes);
  const samples = trimZeros(readCurve(table, choices).samples, true);
  const real = asReal(samples);
  if (real) {
    const extremes = real.filter(({ y }) => Math.abs(y) > 0.5);
    const swings = extremes.filter(({ y }, i) => i > 0 && y * extremes[i - 1].y < 0).length;
    if (swings >= MANY_SWINGS) {
      notes.push(
        `The chip is real and changes sign ${formatCount(swings)} times. That is right for a binary code; a chirp, or a pulse on a carrier, must be given as I and Q.`,
      );
    }
    const energyOf = (some: Sample[]): number => area(some, (i) => some[i].y ** 2);
    if (energyOf(thin(real)) >= (1 - MOST_AVERAGED_AWAY) * energyOf(real)) return ["chip", real];
  }
  notes.push(
    `The chip is ${real ? "too long to store" : "complex"}, so the project holds its energy spectrum, which is all that the bounds depend on.`,
  );
  return ["spectrum", spectrumOfChip(samples, choices, notes)];
}

/** Nothing that holds numbers is left out in silence. */
function unreadNotes({ columns, rows, nextTraceLine }: Table, choices: WaveformChoices): string[] {
  const { content, axisColumn, valueColumn, pairedColumn } = choices;
  const unread = columns.filter(
    ({ index }) => ![axisColumn, valueColumn, pairedColumn].some((column) => column?.index === index),
  );
  // Such as numbers in a form that the reader does not know.
  const words = rows[0].cells.filter(
    (cell, i) => /\d/.test(cell) && !columns.some(({ index }) => index === i),
  );
  const labels = [
    ...unread.map(columnLabel),
    ...words.map((cell) => `the column that starts with ${quote(cell)}`),
  ];
  const isHalf =
    !pairedColumn &&
    (namesReal(valueColumn) ||
      [valueColumn, ...unread].some(
        (column) => namesImaginary(column) || (content === "chip" && namesPhase(column)),
      ));
  return [
    labels.length > 0 &&
      `Not read: ${labels.length > 6 ? `${labels.length} other columns` : formatList(labels)}.`,
    isHalf &&
      `Only ${columnLabel(valueColumn)} gives values. Without its other part, a complex waveform is a different one.`,
    nextTraceLine !== undefined && `Only the first trace is read; another starts at line ${nextTraceLine}.`,
  ].filter((note) => note !== false);
}

/** Throws an InputError that names the line, or else the cause. */
export function importWaveform(
  table: Table,
  choices: WaveformChoices,
  instrument: Instrument,
): WaveformImport {
  const { scaling, peakFactorDb } = choices;
  const notes = unreadNotes(table, choices);
  const carrierMHz = instrument.carrierGHz && 1e3 * instrument.carrierGHz;
  const spectrum = choices.content === "spectrum" ? spectrumOf(table, choices, carrierMHz, notes) : null;
  const [content, all] = spectrum
    ? ["spectrum", trimZeros(spectrum.half, false)]
    : chipOf(table, choices, notes);
  const samples = thin(all);
  const size = Math.round(((spectrum?.rowsASample ?? 1) * all.length) / samples.length);
  if (size > 1) {
    notes.push(
      `A project holds up to ${formatCount(MAX_TABLE_POINTS)} samples, so they are averaged ${size} at a time.`,
    );
  }
  // Only the chip's shape matters, so a late start is taken off before it can eat up the digits.
  const start = content === "chip" ? samples[0].x : 0;
  const [axis, values] = [samples.map(({ x }) => tidy(x - start)), samples.map(({ y }) => tidy(y))];
  const common = { scaling, ...(peakFactorDb === 0 ? {} : { peakFactorDb }) };
  const shape: ImportedShape =
    content === "chip"
      ? { kind: "importedChip", ...common, timeNs: axis, amplitude: values }
      : { kind: "importedSpectrum", ...common, frequencyMHz: axis, power: values };
  try {
    checkScenario(scenarioAround(instrument, shape));
  } catch (error) {
    // The path of the field means nothing to someone who looks at a table.
    throw error instanceof InputError ? new InputError(error.problems[0].message) : error;
  }
  return { shape, notes, floor: spectrum?.floor };
}

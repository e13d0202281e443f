/** From a table to the shape that a project stores. */
import { InputError } from "../../text/input-error.ts";
import { MAX_TABLE_POINTS } from "../../waveforms/kinds/imported.ts";
import { checkScenario } from "../check.ts";
import type { ImportedChip, ImportedSpectrum, Instrument, Scenario } from "../types.ts";
import { echoSnrOverQ0Db } from "../units.ts";
import { tidy } from "../../text/tables/header-unit.ts";
import { oneColumnProblem, type Table } from "../../text/tables/table.ts";
import { formatCount, formatPercent, quote } from "../../text/format.ts";
import { isAxisOf, type WaveformChoices } from "./choices.ts";
import { upperHalf } from "./fold.ts";
import { readSamples, type Sample } from "./samples.ts";

export type ImportedShape = ImportedChip | ImportedSpectrum;

export interface WaveformImport {
  shape: ImportedShape;
  /** What was assumed or changed on the way. */
  notes: string[];
}

const QUADRATURE_NAME = /^(?:q|im|imag\p{L}*|quadrature|phase|фаза)(?!\p{L})/iu;

/** Zeros beyond the one that closes each end add nothing but length. */
function trimZeros(samples: Sample[], atStart: boolean): Sample[] {
  const first = atStart ? samples.findIndex(({ y }) => y !== 0) : 0;
  return samples.slice(Math.max(0, first - 1), samples.findLastIndex(({ y }) => y !== 0) + 2);
}

/** Means of neighbours keep the area, which picking every nth sample of a noisy table would not. */
function thin(samples: Sample[], notes: string[]): Sample[] {
  if (samples.length <= MAX_TABLE_POINTS) return samples;
  const inner = samples.slice(1, -1);
  const size = Math.ceil(inner.length / (MAX_TABLE_POINTS - 2));
  const means = Array.from({ length: Math.ceil(inner.length / size) }, (_, i) => {
    const group = inner.slice(i * size, (i + 1) * size);
    const mean = (key: keyof Sample): number =>
      group.reduce((sum, sample) => sum + sample[key], 0) / group.length;
    return { x: mean("x"), y: mean("y") };
  });
  notes.push(
    `A project holds up to ${formatCount(MAX_TABLE_POINTS)} samples, so they are averaged ${size} at a time.`,
  );
  return [samples[0], ...means, samples[samples.length - 1]];
}

/** The least scenario that holds one waveform, for checking it and asking about it. */
export function scenarioAround(instrument: Instrument, shape: ImportedShape): Scenario {
  const sea = { sigmaZM: [0] };
  const q0Db = [-echoSnrOverQ0Db({ instrument, sea })];
  const sampling = { oversampling: 2, samples: 128 };
  return { id: "import", instrument, sampling, sea, q0Db, waveforms: [{ ...shape, id: "import" }] };
}

function chipOf(table: Table, choices: WaveformChoices, notes: string[]): Sample[] {
  if (table.columns.length === 1) {
    if (isAxisOf(choices.valueColumn, "chip"))
      throw new InputError(`${oneColumnProblem(table)} A chip needs amplitudes too.`);
    notes.push(`${oneColumnProblem(table)} The rows are taken as equally spaced.`);
  }
  const quadrature = table.columns.find(({ name }) => QUADRATURE_NAME.test(name));
  if (quadrature && quadrature.index !== choices.valueColumn.index) {
    notes.push(
      `Column ${quote(quadrature.name)} is not read: a chip is real. Import a complex one as its spectrum.`,
    );
  }
  return trimZeros(readSamples(table, choices), true);
}

function spectrumOf(
  table: Table,
  choices: WaveformChoices,
  { carrierGHz }: Instrument,
  notes: string[],
): Sample[] {
  if (choices.axisColumn === null) {
    const cause = table.columns.length === 1 ? `${oneColumnProblem(table)} ` : "";
    throw new InputError(`${cause}A spectrum needs a column of frequencies and one of powers.`);
  }
  const folded = upperHalf(readSamples(table, choices), choices, carrierGHz && 1e3 * carrierGHz);
  notes.push(...folded.notes);
  const { y } = folded.half[folded.half.length - 1];
  if (y > 0.01)
    notes.push(`The table ends at ${formatPercent(y, 0)} of the peak; beyond it the power is taken as 0.`);
  return trimZeros(folded.half, false);
}

/** Throws an InputError that names the line, or else the cause. */
export function importWaveform(
  table: Table,
  choices: WaveformChoices,
  instrument: Instrument,
): WaveformImport {
  const { content, scaling, peakFactorDb } = choices;
  const notes: string[] = [];
  const all =
    content === "chip" ? chipOf(table, choices, notes) : spectrumOf(table, choices, instrument, notes);
  const samples = thin(all, notes);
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
  return { shape, notes };
}

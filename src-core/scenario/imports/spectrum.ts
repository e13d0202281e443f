/** From a table of a spectrum to the upper half of an even one, without the noise floor under it. */
import { toDb } from "../../numerics/decibels.ts";
import { formatFixed, formatPercent, formatShort } from "../../text/format.ts";
import { parseNumber } from "../../text/number.ts";
import { oneColumnProblem, type Table } from "../../text/tables/table.ts";
import { needs, type WaveformChoices } from "./choices.ts";
import { hasEqualSteps } from "./column-numbers.ts";
import { area, EVEN_WITHIN, foldAbout, shifted, upperHalf } from "./fold.ts";
import { findFloor, outerPart, withoutFloor } from "./noise-floor.ts";
import { withoutScatter } from "./scatter.ts";
import { type Curve, readCurve, type Sample } from "./samples.ts";

/** A noise floor that was taken off. Powers are over the trace's peak. */
export interface TakenFloor {
  level: number;
  before: Sample[];
  after: Sample[];
}

/** Less of the power than this changes no result, and is not worth a doubt. */
const SLIGHT = 5e-4;

const powerOf = (samples: Sample[]): number => area(samples, (i) => samples[i].y);

/** Puts an FFT's bins around 0 Hz. Frequencies from 0 up are moved only where the two ends mirror each other. */
function centred(samples: Sample[], { axisColumn, centreMHz }: WaveformChoices, notes: string[]): Sample[] {
  const middle = samples[Math.floor(samples.length / 2)];
  const outer = samples.filter(({ x }) => Math.abs(x - middle.x) > middle.x / 2);
  const isAtEnds = 2 * outer.reduce((sum, { y }) => sum + y, 0) > samples.reduce((sum, { y }) => sum + y, 0);
  if (!axisColumn && !isAtEnds) return samples.map(({ x, y }) => ({ x: x - middle.x, y }));
  const mayBeBins =
    centreMHz === null &&
    samples[0].x === 0 &&
    isAtEnds &&
    samples[samples.length - 1].y > 10 * middle.y &&
    samples.length >= 8 &&
    hasEqualSteps(samples.map(({ x }) => x));
  if (axisColumn && !(mayBeBins && foldAbout(shifted(samples), 0).unevenness <= EVEN_WITHIN)) return samples;
  notes.push("The rows are in an FFT's order, so the second half is taken as the negative frequencies.");
  return shifted(samples);
}

/** A designed spectrum may have a thin pedestal of its own, so a level skirt is noise only in a measured trace. */
function isMeasured(table: Table, { values }: WaveformChoices, samples: Sample[]): boolean {
  const isAroundCarrier = samples[0].x > 0.1 * samples[samples.length - 1].x;
  return !!table.settings || isAroundCarrier || (values === "dB" && hasEqualSteps(samples.map(({ x }) => x)));
}

function takeFloor(
  table: Table,
  choices: WaveformChoices,
  { samples, fromTable, toTable }: Omit<Curve, "samples"> & { samples: Sample[] },
  notes: string[],
): TakenFloor | undefined {
  if (choices.floor === "none") return undefined;
  const found =
    choices.floor === "auto" ? findFloor(samples) : { level: fromTable(choices.floor), scatterDb: Infinity };
  const measured = isMeasured(table, choices, samples);
  if (!found) {
    const outer = outerPart(samples, 0.7);
    const share = outer.reduce((sum, { y }) => sum + y, 0) / samples.reduce((sum, { y }) => sum + y, 0);
    if (measured && share > 2 * SLIGHT && outer.every(({ y }) => y < 0.1)) {
      notes.push(
        `No level noise floor shows, so none is taken off. The outer 30% of the span holds ${formatPercent(share, 2)} of the power: if that is noise, give the floor's level.`,
      );
    }
    return undefined;
  }
  const { level, scatterDb } = found;
  const after = withoutFloor(samples, level);
  if (after.length === 0 || level < 0)
    throw needs(
      "floor",
      `The noise floor must lie under the table's peak, ${formatShort(toTable(1), 4)}, and be a power.`,
    );
  const share = 1 - powerOf(after) / powerOf(samples);
  const where = `${formatShort(toTable(level), 3)}${choices.values === "dB" ? ` ${/dB\p{L}*/u.exec(choices.valueColumn.name)?.[0] ?? "dB"}` : ""}, ${formatFixed(-toDb(level), 1)} dB under the peak`;
  if (choices.floor === "auto" && share < SLIGHT / 10) return undefined;
  if (!measured && scatterDb < 0.05) {
    if (share > SLIGHT)
      notes.push(
        `The skirts level off at ${where}, which holds ${formatPercent(share, 2)} of the power. It is kept as signal: if it is a noise floor, give its level.`,
      );
    return undefined;
  }
  notes.push(
    `A noise floor at ${where}, is taken off. It held ${formatPercent(share, 2)} of the power. Skirts far below it are lost, and a strong echo feels them.`,
  );
  return { level, before: samples, after };
}

export function spectrumOf(
  table: Table,
  choices: WaveformChoices,
  carrierMHz: number | undefined,
  notes: string[],
): { half: Sample[]; floor?: TakenFloor; rowsASample: number } {
  if (choices.axisColumn === null && choices.sampleRateMHz === null) {
    const cause = table.columns.length === 1 ? `${oneColumnProblem(table)} ` : "";
    throw needs(
      "sampleRateMHz",
      `${cause}A spectrum needs a column of frequencies, or the sample rate of the FFT that gave it.`,
    );
  }
  const resolution = table.settings?.resolution;
  const resolutionHz = resolution && parseNumber(resolution, "Hz").value;
  if (resolutionHz)
    notes.push(
      `The analyser's resolution bandwidth, ${formatShort(resolutionHz / 1e6, 4)} MHz, is not undone.`,
    );
  const curve = readCurve(table, choices);
  const samples = centred(curve.samples, choices, notes);
  const floor = takeFloor(table, choices, { ...curve, samples }, notes);
  const folded = upperHalf(floor?.after ?? samples, choices, carrierMHz);
  notes.push(...folded.notes);
  const step = (samples[samples.length - 1].x - samples[0].x) / (samples.length - 1);
  const mayScatter =
    choices.smooth && isMeasured(table, choices, samples) && hasEqualSteps(samples.map(({ x }) => x));
  const smoothed = mayScatter ? withoutScatter(folded.half, step) : null;
  if (smoothed) {
    notes.push(
      `The trace scatters by ${formatShort(toDb(Math.exp(smoothed.scatter)), 2)} dB from point to point. That is smoothed away, since it would count as range sidelobes.${smoothed.scatter > 0.2 ? " So much scatter leaves the result uncertain, by several dB at worst: average more sweeps." : ""}`,
    );
  }
  const { half } = smoothed ?? folded;
  const { y } = half[half.length - 1];
  if (y > 0.01)
    notes.push(`The table ends at ${formatPercent(y, 0)} of the peak; beyond it the power is taken as 0.`);
  return { half, floor, rowsASample: table.rows.length / samples.length };
}

import { choice, number } from "../../fields/declare.ts";
import type { Count, Values } from "../../fields/field.ts";
import { isWithin, range } from "../../fields/limit.ts";
import { lengthProblems, unless, type Column } from "../../fields/problems.ts";
import { formatShort } from "../../text/format.ts";
import { InputError, type InputProblem } from "../../text/input-error.ts";
import { occupiedBand, stretched } from "../occupied-band.ts";
import type { Transmission } from "../types.ts";

export const MAX_TABLE_POINTS = 4096;
export const POINTS: Count = [2, MAX_TABLE_POINTS];

const SCALINGS = { band: { name: "Scaled to the band" }, asIs: { name: "Kept as it is" } };

/** The fields that every import has. */
export const IMPORTED = {
  scaling: choice("Scaling", SCALINGS, { help: "Scaled, 99% of its power fills W." }),
  peakFactorDb: number("Peak factor", range(0, 30, "dB"), {
    help: "Peak over mean power of the sent train.",
    default: 0,
    step: 0.1,
    report: false,
  }),
};

/** For an import that is kept as it is: a chip's length in cells of 1/W, or a spectrum's last frequency in W. */
const IMPORT_EXTENT = range(0.01, 1000);

/** `extent` is how far the table reaches, in units of `reference`; it matters only if the table is not rescaled. */
export function tableProblems(
  x: Column,
  y: Column,
  extent: number | null,
  reference: string,
): InputProblem[] {
  const [xName, xs] = x;
  const fall = xs.findIndex((value, i) => i > 0 && value <= xs[i - 1]);
  if (fall >= 0) {
    const message = `${formatShort(xs[fall])} follows ${formatShort(xs[fall - 1])}: the values must ascend.`;
    return [{ path: [xName, fall], message }];
  }
  return [
    ...lengthProblems(x, y),
    ...unless(
      y[1].some((value) => value !== 0),
      [y[0]],
      "Every value is 0, so the waveform has no energy.",
    ),
    ...unless(
      extent === null || isWithin(extent, IMPORT_EXTENT),
      [xName],
      `Kept as it is, the table spans ${formatShort(extent, 3)} times ${reference}: it must span ` +
        `${IMPORT_EXTENT.min} to ${IMPORT_EXTENT.max} times that. Check its unit, or scale it to the band.`,
    ),
  ];
}

/** An import this many times wider or narrower than W almost surely has the wrong unit. */
const WIDEST_RATIO = 100;

/** Puts an import on the model's axes. `cellsAUnit` is what its own unit of time is, kept as it is. */
export function scaledImport(
  sent: Transmission,
  { scaling, peakFactorDb = 0 }: Values<typeof IMPORTED>,
  cellsAUnit: number,
): Transmission {
  const band = occupiedBand(sent);
  const factor = scaling === "band" ? band : cellsAUnit;
  const ratio = band / factor;
  if (ratio > WIDEST_RATIO || ratio < 1 / WIDEST_RATIO) {
    throw new InputError(
      `An imported waveform that is kept as it is occupies ${ratio.toPrecision(3)} times the bandwidth; ` +
        `${1 / WIDEST_RATIO} to ${WIDEST_RATIO} is allowed. Check the table's unit, or scale it to the band.`,
    );
  }
  return { ...stretched(sent, factor), peakFactorDb: () => peakFactorDb };
}

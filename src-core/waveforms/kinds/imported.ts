import { InputError } from "../../text/input-error.ts";
import type { ImportedChip, ImportedSpectrum } from "../../scenario/types.ts";
import { occupiedBand, stretched } from "../occupied-band.ts";
import type { Transmission } from "../types.ts";

/** An import this many times wider or narrower than W almost surely has the wrong unit. */
const WIDEST_RATIO = 100;

/** Puts an import on the engine's axes. `cellsAUnit` is what its own unit of time is, kept as it is. */
export function scaledImport(
  sent: Transmission,
  { scaling, peakFactorDb = 0 }: ImportedChip | ImportedSpectrum,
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

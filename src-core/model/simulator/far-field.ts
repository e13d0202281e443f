/** The sea beyond the facets. So many reflections share a bin there that their sum is Gaussian outright. */
import type { Beam } from "../../scenario/setup.ts";
import { litDelay, ringGain } from "./antenna.ts";
import { binCount, type BinRange, type DelayBins } from "./delay-bins.ts";
import { ELEVATION_REACH, type Facets } from "./facets.ts";

export interface Sea {
  beam: Beam;
  /** s, in cells. */
  spread: number;
  bins: DelayBins;
  facets: Facets;
}

/** The bins that the sea can reach, with the nadir up to one sample late and a facet shared among four. */
export function litBins({ beam, spread, bins: { width, perSample } }: Sea): BinRange {
  const waves = Math.ceil((ELEVATION_REACH * spread) / width) + 3;
  return { first: -waves, last: Math.ceil(litDelay(beam) / width) + perSample + waves };
}

/** The chance that the waves move a reflection by each whole number of bins, centred on none. */
function elevationKernel(spreadBins: number): number[] {
  // A sampled normal narrower than a bin has the wrong variance.
  if (spreadBins < 1) return [spreadBins ** 2 / 2, 1 - spreadBins ** 2, spreadBins ** 2 / 2];
  const reach = Math.ceil(ELEVATION_REACH * spreadBins);
  const scale = 1 / (spreadBins * Math.sqrt(2 * Math.PI));
  return Array.from(
    { length: 2 * reach + 1 },
    (_, j) => scale * Math.exp(-(((j - reach) / spreadBins) ** 2) / 2),
  );
}

/** The mean power in each bin of `range`, counted from the nadir, at unit echo SNR. */
export function binPowers(
  { beam, spread, bins: { width }, facets }: Sea,
  range: BinRange,
  part: "farField" | "wholeSea",
): Float64Array {
  const kernel = elevationKernel(spread / width);
  const reach = (kernel.length - 1) / 2;
  const flat = Float64Array.from({ length: Math.max(0, range.last + reach + 1) }, (_, bin) => {
    return width * ringGain(beam, bin * width) * facets.farShare(bin * width);
  });
  if (part === "wholeSea") {
    for (let j = 0; j < facets.table.length; j += 2) {
      const bin = Math.round(facets.table[j]);
      if (bin < flat.length) flat[bin] += facets.table[j + 1] ** 2;
    }
  }
  return Float64Array.from({ length: binCount(range) }, (_, j) => {
    const from = range.first + j - reach;
    let power = 0;
    for (let k = Math.max(0, -from); k < kernel.length; k++) power += kernel[k] * flat[from + k];
    return power;
  });
}

/** The sea round the nadir, which makes the leading edge, as the facets of equation (1). */
import type { Beam } from "../scenario/setup.ts";
import { litDelay, ringGain } from "./antenna.ts";
import { cubicWeights, type DelayBins } from "./delay-bins.ts";
import { PHASES, phasorTable, type RandomStream } from "../numerics/random.ts";

/** Elevations reach this many times their rms: what lies beyond is below the noise at the highest SNR. */
export const ELEVATION_REACH = 6;

const ELEVATIONS = 4096;
const FACETS_PER_CELL = 512;
const FEWEST_FACETS = 2048;

/** The facets hand over to the far field across at least this many bins, so that the bins see a smooth sea. */
const HANDOVER_BINS = 32;
const LONGEST_NEAR_FIELD_CELLS = 24;

/** A facet's place between two bins is rounded to one of this many. */
const PLACE_BITS = 8;
const PLACES = 1 << PLACE_BITS;

/**
 * A facet has a fixed range and antenna gain; each pulse draws its elevation and phase anew. A real sea has
 * so many facets that even its rare crests echo like a Gaussian. To get that from a few thousand, elevations
 * are drawn evenly and a facet's area follows their normal density, and the facets shrink towards the nadir.
 */
export class Facets {
  /** Of each facet on a flat sea, in bins. */
  readonly delays: Float64Array;
  /** Each facet's rms amplitude at unit echo SNR. */
  readonly amplitudes: Float64Array;
  readonly #nearFieldCells: number;
  readonly #wholeSea: boolean;
  readonly #elevationDelays = new Float64Array(ELEVATIONS);
  readonly #elevationAmplitudes = new Float64Array(ELEVATIONS);
  readonly #weights = new Float64Array(4 * PLACES);

  constructor(beam: Beam, spread: number, { width }: DelayBins) {
    const edgeCells = Math.min(ELEVATION_REACH * spread, LONGEST_NEAR_FIELD_CELLS);
    const cells = Math.min(Math.max(edgeCells, HANDOVER_BINS * width), litDelay(beam));
    this.#nearFieldCells = cells;
    this.#wholeSea = cells === litDelay(beam);

    const count = Math.max(FEWEST_FACETS, Math.ceil(FACETS_PER_CELL * Math.min(cells, edgeCells)));
    this.delays = new Float64Array(count);
    this.amplitudes = new Float64Array(count);
    for (let j = 0; j < count; j++) {
      const delay = cells * ((j + 0.5) / count) ** 2;
      const ringCells = (cells * (2 * j + 1)) / count ** 2;
      this.delays[j] = delay / width;
      this.amplitudes[j] = Math.sqrt(ringCells * ringGain(beam, delay) * (1 - this.farShare(delay)));
    }

    for (let j = 0; j < ELEVATIONS; j++) {
      const z = ELEVATION_REACH * ((2 * j + 1) / ELEVATIONS - 1);
      const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
      this.#elevationDelays[j] = (-z * spread) / width;
      this.#elevationAmplitudes[j] = Math.sqrt(2 * ELEVATION_REACH * density);
    }
    for (let j = 0; j < PLACES; j++) this.#weights.set(cubicWeights((j + 0.5) / PLACES), 4 * j);
  }

  /** The share of the sea at a flat delay, in cells, that is left to the far field: a smooth step. */
  farShare(delay: number): number {
    if (this.#wholeSea) return 0;
    const t = Math.min(delay / this.#nearFieldCells, 1);
    // Rounding can take the polynomial past 1, and the facets' share must have a square root.
    return Math.min(1, t ** 4 * (35 - t * (84 - t * (70 - 20 * t))));
  }

  /**
   * Adds one pulse's reflections to `bins` (I and Q in turn), with unit power a cell in each. `nadir` is the
   * nadir's place among them. A facet is shared among four bins, so that it keeps its exact delay.
   */
  scatter(random: RandomStream, nadir: number, bins: Float64Array): void {
    const { delays, amplitudes } = this;
    const [lifts, areas, weights] = [this.#elevationDelays, this.#elevationAmplitudes, this.#weights];
    const phasor = phasorTable();
    const end = bins.length / 2 - 2;
    for (let j = 0; j < delays.length; j++) {
      const bits = random.bits();
      const elevation = (bits >>> 20) & (ELEVATIONS - 1);
      const delay = nadir + delays[j] + lifts[elevation];
      if (delay < 1 || delay >= end) continue;
      const phase = 2 * ((bits >>> 10) & (PHASES - 1));
      const amplitude = Math.SQRT2 * amplitudes[j] * areas[elevation];
      const inPhase = amplitude * phasor[phase];
      const quadrature = amplitude * phasor[phase + 1];
      const place = (delay * PLACES) | 0;
      const firstWeight = 4 * (place & (PLACES - 1));
      const firstBin = 2 * ((place >> PLACE_BITS) - 1);
      for (let k = 0; k < 4; k++) {
        bins[firstBin + 2 * k] += weights[firstWeight + k] * inPhase;
        bins[firstBin + 2 * k + 1] += weights[firstWeight + k] * quadrature;
      }
    }
  }
}

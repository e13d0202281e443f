/** The sea round the nadir, which makes the leading edge, as the facets of equation (1). */
import { clearedMachine } from "../../numerics/kernels/machine.ts";
import type { Beam } from "../../scenario/setup.ts";
import { litDelay, ringGain } from "./antenna.ts";
import { cubicWeights, type DelayBins } from "./delay-bins.ts";
import { phasorTable, type RandomStream } from "../../numerics/random.ts";

/** Elevations reach this many times their rms: what lies beyond is below the noise at the highest SNR. */
export const ELEVATION_REACH = 6;

const FACETS_PER_CELL = 512;
const FEWEST_FACETS = 2048;

/** The facets hand over to the far field across at least this many bins, so that the bins see a smooth sea. */
const HANDOVER_BINS = 32;
const LONGEST_NEAR_FIELD_CELLS = 16;

/** The sizes of the kernel's tables: see kernels/assembly/facets.ts. */
const ELEVATIONS = 2048;
const PLACES = 256;

/**
 * A facet has a fixed range and antenna gain; each pulse draws its elevation and phase anew. A real sea has
 * so many facets that even its rare crests echo like a Gaussian. To get that from a few thousand, elevations
 * are drawn evenly and a facet's area follows their normal density, and the facets shrink towards the nadir.
 */
export class Facets {
  /** Each facet's delay on a flat sea, in bins, and its rms amplitude at unit echo SNR. */
  readonly table: Float64Array;
  readonly #nearFieldCells: number;
  readonly #wholeSea: boolean;
  readonly #elevations = new Float64Array(2 * ELEVATIONS);
  readonly #weights = new Float64Array(4 * PLACES);

  constructor(beam: Beam, spread: number, { width }: DelayBins) {
    const edgeCells = Math.min(ELEVATION_REACH * spread, LONGEST_NEAR_FIELD_CELLS);
    const cells = Math.min(Math.max(edgeCells, HANDOVER_BINS * width), litDelay(beam));
    this.#nearFieldCells = cells;
    this.#wholeSea = cells === litDelay(beam);

    const count = Math.max(FEWEST_FACETS, Math.ceil(FACETS_PER_CELL * Math.min(cells, edgeCells)));
    this.table = new Float64Array(2 * count);
    for (let j = 0; j < count; j++) {
      const delay = cells * ((j + 0.5) / count) ** 2;
      const ringCells = (cells * (2 * j + 1)) / count ** 2;
      this.table[2 * j] = delay / width;
      this.table[2 * j + 1] = Math.sqrt(ringCells * ringGain(beam, delay) * (1 - this.farShare(delay)));
    }

    for (let j = 0; j < ELEVATIONS; j++) {
      const z = ELEVATION_REACH * ((2 * j + 1) / ELEVATIONS - 1);
      const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
      this.#elevations[2 * j] = (-z * spread) / width;
      // The 2 makes up for the phase, which leaves half of the power in each of I and Q.
      this.#elevations[2 * j + 1] = Math.sqrt(2 * (2 * ELEVATION_REACH * density));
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
   * Adds the facets' reflections to `bins`, which has a row for each bin and in it an I and a Q for each pulse.
   * `nadir` counts rows. A facet is shared among four bins, so that it keeps its exact delay.
   */
  scatter(random: RandomStream, nadir: number, bins: Float64Array, pulses: number): void {
    const machine = clearedMachine();
    const target = machine.put(bins);
    machine.kernels.scatterFacets(
      target,
      bins.length / (2 * pulses),
      pulses,
      nadir,
      machine.put(this.table),
      this.table.length / 2,
      machine.put(this.#elevations),
      machine.put(phasorTable()),
      machine.put(this.#weights),
      random.bits(),
      random.bits(),
    );
    bins.set(machine.view(target, bins.length));
  }
}

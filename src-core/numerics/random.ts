import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** A power of two, so that a few random bits choose one. The moments of so many phases are the circle's. */
const PHASES = 1024;

let phasors: Float64Array | undefined;

/** Cosine and sine of each phase, in turn. */
export const phasorTable = (): Float64Array =>
  (phasors ??= Float64Array.from({ length: 2 * PHASES }, (_, j) =>
    (j % 2 ? Math.sin : Math.cos)((2 * Math.PI * ((j >> 1) + 0.5)) / PHASES),
  ));

/** MurmurHash3's finaliser: one to one, and every bit of the input reaches every bit of the output. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/** The random numbers of one trial. They depend on the seed and the trial's number, and on nothing else. */
export class RandomStream {
  readonly #generator;

  constructor(seed: number, trial: number) {
    // Each step can be undone, so no two trials of any seeds start from the same state.
    const state = [seed | 0, trial | 0];
    for (let j = 2; j < 8; j++) state.push(state[j - 2] ^ scramble(state[j - 1] + Math.imul(j, 0x9e3779b9)));
    this.#generator = xoroshiro128plusFromState(state.slice(4));
  }

  /** 32 random bits. The lowest are the weakest. */
  bits(): number {
    return this.#generator.next();
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.#generator.next() + 2 ** 31 + 0.5) / 2 ** 32;
  }

  /** Fills `values`, whose length is even, with independent normals (Box and Muller). */
  fillNormal(values: Float64Array, std = 1): Float64Array {
    const phasor = phasorTable();
    for (let j = 0; j < values.length; j += 2) {
      const radius = std * Math.sqrt(-2 * Math.log(this.uniform()));
      const phase = 2 * ((this.bits() >>> 16) & (PHASES - 1));
      values[j] = radius * phasor[phase];
      values[j + 1] = radius * phasor[phase + 1];
    }
    return values;
  }
}

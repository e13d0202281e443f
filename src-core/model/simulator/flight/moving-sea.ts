/** What each slice of a moving sea reflects, pulse by pulse, as the satellite flies over it. */
import FFT from "fft.js";
import type { RandomStream } from "../../../numerics/random.ts";
import type { Setup } from "../../../scenario/setup.ts";
import type { Train } from "../../../scenario/train.ts";
import type { Pulse } from "../../../waveforms/pulse.ts";
import { lineAmplitudes, linesFor } from "./doppler-lines.ts";
import { slicesOf } from "./slices.ts";

/** Some slices of the sea over some pulses. */
export interface Reflections {
  /** Of each slice, in cells after the nadir. */
  delays: Float64Array;
  /** A row for each slice, and in it an I and a Q for each pulse. */
  values: Float64Array;
}

/** Draws a new sea for each run of unbroken pulses. The runs lie one after another in the rows. */
export type MovingSea = (runs: number[], random: RandomStream) => Generator<Reflections>;

/** A calm sea is given waves of this share of a cell, or of the echo's length if that is less. */
const CALM_SPREAD = 1e-4;
/** Phases that turn further are no longer followed in full, since the flight has long since scattered them. */
const MOST_TURNS = 32;
/** Slices are drawn this many at a time, which bounds the memory in use. */
const BATCH_SLICES = 128;

/** The slices that reflect, each with its rms amplitude on `count` Doppler lines. */
export function seaOnLines(
  setup: Setup,
  pulse: Pulse,
  spread: number,
  train: Train,
  longestRun: number,
): { count: number; slices: { delay: number; rms: Float32Array }[] } {
  const lines = linesFor(train, longestRun);
  const sea = {
    spread: Math.max(spread, CALM_SPREAD / Math.max(1, setup.beam.decay)),
    turns: Math.min(train.doppler * lines.memory, MOST_TURNS),
  };
  const amplitudesOf = lineAmplitudes(setup.beam, train, sea, lines);
  const slices = slicesOf(setup, pulse, sea)
    .map((slice) => ({ delay: slice.delay, rms: amplitudesOf(slice) }))
    .filter(({ rms }) => rms.length > 0);
  return { count: lines.count, slices };
}

export function movingSea(
  setup: Setup,
  pulse: Pulse,
  spread: number,
  train: Train,
  longestRun: number,
): MovingSea {
  const { count, slices } = seaOnLines(setup, pulse, spread, train, longestRun);
  const fft = new FFT(count);
  const [lines, turned, normals] = [0, 1, 2].map(() => new Float64Array(2 * count));

  /** Draws each line's amplitude and phase once, and lets the phases turn. */
  function fly(rms: Float32Array, random: RandomStream, out: Float64Array): void {
    const lit = Math.min(2 * rms.length - 1, count);
    random.fillNormal(normals.subarray(0, 2 * lit));
    lines.fill(0);
    for (let j = 0, line = rms.length - 1; j < lit; j++, line--) {
      const place = 2 * (line & (count - 1));
      lines[place] = rms[Math.abs(line)] * normals[2 * j];
      lines[place + 1] = rms[Math.abs(line)] * normals[2 * j + 1];
    }
    fft.transform(turned, lines);
    out.set(turned.subarray(0, out.length));
  }

  return function* (runs, random) {
    const columns = 2 * runs.reduce((sum, run) => sum + run);
    for (let first = 0; first < slices.length; first += BATCH_SLICES) {
      const batch = slices.slice(first, first + BATCH_SLICES);
      const values = new Float64Array(batch.length * columns);
      let next = 0;
      for (const { rms } of batch) {
        for (const run of runs) fly(rms, random, values.subarray(next, (next += 2 * run)));
      }
      yield { delays: Float64Array.from(batch, ({ delay }) => delay), values };
    }
  };
}

/**
 * Delay-Doppler processing of simulated echoes. Forming beams and applying the pulse are both sums, so the beams are
 * formed from the reflections, and the pulse is then applied at the very times at which each beam is read.
 */
import type { Train } from "../../../scenario/train.ts";
import type { Pulse } from "../../../waveforms/pulse.ts";
import type { Reflections } from "./moving-sea.ts";
import { addThroughPulse } from "./through-pulse.ts";

/** The beams at ±f of all looks of one length, which are read at the same times. */
interface BeamPair {
  /** The first pulse of each look. */
  starts: number[];
  /** √2·cos and √2·sin of 2πf·m. They are the sum and difference of the two beams, and have the same power together. */
  tapers: Float64Array[];
  /** Of the gates that are kept. */
  times: number[];
  /** A row of I and a row of Q for each look and taper. */
  echoes: Float64Array;
}

function tapersAt(frequency: number, pulses: number): Float64Array[] {
  const taper = (wave: (angle: number) => number, power: number): Float64Array =>
    new Float64Array(pulses).map((_, m) => Math.sqrt(power / pulses) * wave(2 * Math.PI * frequency * m));
  return frequency === 0 ? [taper(Math.cos, 1)] : [taper(Math.cos, 2), taper(Math.sin, 2)];
}

/** The beams at f = (b + ½)/B − ½, each read late by the delay of the ring that has this Doppler shift dead ahead. */
export function beamPairs({ doppler }: Train, looks: number[], gateTimes: number[]): BeamPair[] {
  const startsByLength = new Map<number, number[]>(looks.map((pulses) => [pulses, []]));
  let start = 0;
  for (const pulses of looks) {
    startsByLength.get(pulses)?.push(start);
    start += pulses;
  }
  const pairs: BeamPair[] = [];
  for (const [pulses, starts] of startsByLength) {
    for (let beam = Math.floor(pulses / 2); beam < pulses; beam++) {
      const frequency = (beam + 0.5) / pulses - 0.5;
      const late = (frequency / doppler) ** 2;
      const times = gateTimes
        .map((time) => time + late)
        .filter((time) => time <= gateTimes[gateTimes.length - 1]);
      if (times.length === 0) break;
      const tapers = tapersAt(frequency, pulses);
      pairs.push({
        starts,
        tapers,
        times,
        echoes: new Float64Array(2 * starts.length * tapers.length * times.length),
      });
    }
  }
  return pairs;
}

export function addToBeams(
  { starts, tapers, times, echoes }: BeamPair,
  pulse: Pulse,
  { delays, values }: Reflections,
): void {
  const columns = values.length / delays.length;
  const formed = new Float64Array(2 * delays.length * starts.length * tapers.length);
  for (let row = 0, next = 0; row < values.length; row += columns) {
    for (const start of starts) {
      for (const taper of tapers) {
        let i = 0;
        let q = 0;
        for (let m = 0, at = row + 2 * start; m < taper.length; m++, at += 2) {
          i += taper[m] * values[at];
          q += taper[m] * values[at + 1];
        }
        formed[next++] = i;
        formed[next++] = q;
      }
    }
  }
  addThroughPulse(echoes, pulse, { delays, values: formed }, times);
}

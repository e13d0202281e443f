/**
 * I/Q samples of a train of correlated pulses: the satellite flies over facets that keep their place and phase along
 * a burst. It knows the antenna, the geometry and the pulse, and nothing of the covariance that it is there to check.
 * Every echo is a sum of whole pulses, so nothing leaks out of the band.
 */
import { transposedTimes } from "../../../numerics/kernels/dense.ts";
import { RandomStream } from "../../../numerics/random.ts";
import { Recent } from "../../../numerics/recent.ts";
import { sampleTimes, type Setup } from "../../../scenario/setup.ts";
import type { Train } from "../../../scenario/train.ts";
import { pulseOf } from "../../../waveforms/pulse.ts";
import type { EchoTruth } from "../simulator.ts";
import { noiseShapes } from "../thermal-noise.ts";
import { addToBeams, beamPairs } from "./beams.ts";
import { blocksOf, longestRun, looksOf } from "./bursts.ts";
import { movingSea } from "./moving-sea.ts";
import { addThroughPulse } from "./through-pulse.ts";

interface Flight {
  /**
   * Yields the pulses a block at a time, in order: a row of I samples, then a row of Q, for each. By the end, `multilook`
   * has had added to each gate the power of I or Q, summed over every beam of every look.
   */
  echoes(
    truth: EchoTruth,
    pulses: number,
    random: RandomStream,
    multilook?: Float64Array,
    onStep?: () => void,
  ): Generator<Float64Array>;
}

function createFlight(setup: Setup, spread: number, train: Train): Flight {
  const { window } = setup;
  const { samples } = window;
  const pulse = pulseOf(setup.signal);
  const sea = movingSea(setup, pulse, spread, train, longestRun(train));
  const shapes = noiseShapes(pulse, window);

  /** Scales rows of the first `gates` samples to the echo's level, and adds thermal noise and the white floor. */
  function receive(
    echoes: Float64Array,
    gates: number,
    { snr, floor }: EchoTruth,
    random: RandomStream,
  ): Float64Array {
    const [rows, depth] = [echoes.length / gates, shapes.length / samples];
    const thermal = transposedTimes(random.fillNormal(new Float64Array(depth * rows)), shapes, depth);
    const received = random.fillNormal(new Float64Array(echoes.length), Math.sqrt(floor));
    const gain = Math.sqrt(snr);
    for (let row = 0, j = 0; row < rows; row++) {
      for (let i = 0; i < gates; i++, j++) received[j] += gain * echoes[j] + thermal[row * samples + i];
    }
    return received;
  }

  return {
    *echoes(truth, pulses, random, multilook, onStep) {
      // Noise is new in every pulse, so a beam's is like a pulse's at whatever time it is read, and is drawn as such.
      // A stream of its own keeps the pulses the same whether or not beams are formed.
      const forBeams = new RandomStream(random.bits(), random.bits());
      const times = Array.from(sampleTimes(window, truth.delay));
      for (const runs of blocksOf(train, pulses)) {
        const echoes = new Float64Array(2 * samples * runs.reduce((sum, run) => sum + run));
        const pairs = multilook ? beamPairs(train, looksOf(train, runs), times) : [];
        for (const reflections of sea(runs, random)) {
          addThroughPulse(echoes, pulse, reflections, times);
          for (const pair of pairs) addToBeams(pair, pulse, reflections);
          onStep?.();
        }
        for (const pair of pairs) {
          const gates = pair.times.length;
          const received = receive(pair.echoes, gates, truth, forBeams);
          for (let j = 0; multilook && j < received.length; j++) multilook[j % gates] += received[j] ** 2 / 2;
        }
        yield receive(echoes, samples, truth, random);
      }
    },
  };
}

const flights = new Recent<Flight>(2);

/** `spread` is s, in cells. */
export const flightOf = (setup: Setup, spread: number, train: Train): Flight =>
  flights.get(JSON.stringify([setup, spread, train]), () => createFlight(setup, spread, train));

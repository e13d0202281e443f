/**
 * Unfocused delay-Doppler processing, with no taper along the burst. B pulses are transformed into B beams. Each is
 * read later by the delay of its own strip of sea, as far as the window goes, and the beams' powers are summed.
 * Powers are for an echo SNR of 1 and leave out the noise, which in each beam is that of one pulse.
 */
import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { dopplerLooks, inBatches, type Looks, oneLook } from "../sea/looks.ts";
import type { Rings } from "../sea/rings.ts";
import { samplerOf } from "./integrals.ts";
import { lookNodes } from "./look-nodes.ts";
import { blocksOf, plainLayout, sumsOver } from "./look-sums.ts";
import type { Echo } from "./sea-integral.ts";
import { ringsFor, type TrainEcho } from "./train-echo.ts";

export interface DopplerBeam {
  /** In units of the pulse rate, between −½ and ½. */
  frequency: number;
  /** How much later than at nadir its echo arrives, in cells. */
  migration: number;
  /** How many gates, from the first, still lie in the window when they are read that much later. */
  gates: number;
}

export function dopplerBeams({ window }: Setup, { beams, doppler }: Train): DopplerBeam[] {
  return Array.from({ length: beams }, (_, b) => {
    const frequency = (2 * b + 1 - beams) / (2 * beams);
    const migration = (frequency / doppler) ** 2;
    return {
      frequency,
      migration,
      gates: Math.max(0, Math.floor(window.samples - migration * window.oversampling)),
    };
  });
}

/** A beam and its mirror image see the same. */
interface BeamPair extends DopplerBeam {
  /** 2, or 1 for the beam at nadir. */
  count: number;
  rings: Rings;
  look: Looks;
}

function* beamPairs(echo: TrainEcho, beams: DopplerBeam[], onStep: () => void): Generator<BeamPair> {
  const rings = ringsFor(echo, echo.train.beams - 1);
  const ahead = beams.filter(({ frequency }) => frequency >= 0);
  for (const batch of inBatches(ahead, rings)) {
    const frequencies = batch.map(({ frequency }) => frequency);
    const looks = dopplerLooks(rings, frequencies, echo.train.beams, onStep);
    for (const [i, beam] of batch.entries())
      yield { ...beam, count: beam.frequency > 0 ? 2 : 1, rings, look: oneLook(looks, i) };
  }
}

/** A beam at its gates: its mean power with `terms` − 1 derivatives, and on request its whole covariance A_b. */
function readBeam({ setup, delay }: TrainEcho, beam: BeamPair, terms: number, onStep: () => void) {
  const whole = samplerOf(setup);
  const sampler = { ...whole, times: whole.times.subarray(0, beam.gates) };
  const layout = plainLayout(sampler);
  const nodes = lookNodes(sampler, beam.rings, delay - beam.migration, terms);
  const [weights] = nodes.weights(beam.look, onStep);
  const blocks = blocksOf(layout, nodes.positions);
  return {
    powers: sumsOver(layout.diagonal, blocks, weights, onStep),
    covariance: () => layout.toDense(sumsOver(layout, blocks, [weights[0]], onStep)[0]),
  };
}

/** The sum of the aligned beams' powers. Its derivatives are by the delay and by s². */
export interface MultilookedEcho extends Echo {
  /** How many beams reach each gate. The noise adds that many times its power in one pulse. */
  beamCounts: Float64Array;
  relativeError: number;
}

/** `onBeam` gets each aligned beam's covariance A_b, `gates` square, and how many beams have it. */
export function multilookedEcho(
  echo: TrainEcho,
  onStep = () => {},
  onBeam?: (covariance: Float64Array, gates: number, count: number) => void,
): MultilookedEcho {
  const [beamCounts, ...sums] = [0, 1, 2, 3].map(() => new Float64Array(echo.setup.window.samples));
  const inWindow = dopplerBeams(echo.setup, echo.train).filter(({ gates }) => gates > 0);
  let relativeError = 0;
  for (const beam of beamPairs(echo, inWindow, onStep)) {
    const { powers, covariance } = readBeam(echo, beam, sums.length, onStep);
    for (let i = 0; i < beam.gates; i++) {
      beamCounts[i] += beam.count;
      sums.forEach((sum, term) => (sum[i] += beam.count * powers[term][i]));
    }
    onBeam?.(covariance(), beam.gates, beam.count);
    relativeError = beam.rings.relativeError;
  }
  return { value: sums[0], derivatives: sums.slice(1), beamCounts, relativeError };
}

/** One beam's row of the delay-Doppler map. */
export interface MappedBeam extends DopplerBeam {
  /** Its mean power at every gate, as received. */
  received: Float64Array;
  /** The same after range alignment, at its first `gates` gates. */
  aligned: Float64Array;
}

/** By ascending frequency. */
export function delayDopplerMap(echo: TrainEcho, onStep = () => {}): MappedBeam[] {
  const powerOf = (beam: BeamPair) =>
    beam.gates > 0 ? readBeam(echo, beam, 1, onStep).powers[0] : new Float64Array();
  const ahead = Array.from(beamPairs(echo, dopplerBeams(echo.setup, echo.train), onStep), (beam) => {
    const { frequency, migration, gates } = beam;
    const received = powerOf({ ...beam, migration: 0, gates: echo.setup.window.samples });
    return { frequency, migration, gates, received, aligned: powerOf(beam) };
  });
  const behind = ahead.filter(({ frequency }) => frequency > 0).reverse();
  return [...behind.map((beam) => ({ ...beam, frequency: -beam.frequency })), ...ahead];
}

/** From a scenario to the search's problem in the engine's units, and from its spectrum back to a waveform. */
import { fromDb, toDb } from "../../../numerics/decibels.ts";
import type { Goal } from "../../../model/optimum/objective.ts";
import { type Limits, type Reach, roomUnder } from "../../../model/optimum/space.ts";
import { BAND_EDGE, type Spectrum } from "../../../model/optimum/spectrum.ts";
import { findRoot } from "../../../numerics/roots.ts";
import { MASK } from "../../../scenario/fields/optimise.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import {
  allowedShare,
  type FoundWaveform,
  OPTIMUM_ID,
  searchFingerprint,
  soughtSeas,
} from "../../../scenario/optimum.ts";
import { beamOf, windowOf, type Window } from "../../../scenario/setup.ts";
import { trainOf } from "../../../scenario/train.ts";
import type { ImportedSpectrum, Scenario } from "../../../scenario/types.ts";
import { echoSnrOverQ0Db, spreadCells } from "../../../scenario/units.ts";
import { formatPercent, formatShort } from "../../../text/format.ts";
import { errorOf } from "../../../fields/problems.ts";
import type { InputError } from "../../../text/input-error.ts";
import { unknownsOf } from "../../compare/compute/seas.ts";

/**
 * How closely the search follows the scenario. The starts are compared roughly, and the best is then refined. What is
 * left out changes the best spectrum a little, and so its bound hardly at all; that is always computed in full.
 */
const STAGES = {
  rough: { samples: 128, trainSamples: 128, seas: 3, delays: 1 },
  fine: { samples: 512, trainSamples: 256, seas: 8, delays: 2 },
};
/** The window keeps this many cells about the edge at least, besides the waves' reach, up to MOST_SAMPLES. */
const LEAST_CELLS = 24;
const MOST_SAMPLES = 512;
const ALIASED_DELAYS = 4;
/** In W. Where a mask leaves too little room within the receiver's reach, the spectrum may end at one of these. */
const FURTHER_TOPS = [BAND_EDGE, 1, 2, 4, 8];
/** For rounding: a mask at 0 dB across the band holds LFM exactly. */
const ROOM_SLACK = 1e-6;

export function limitsOf(scenario: Scenario): Limits {
  const mask = scenario.optimise?.mask;
  const { bandwidthMHz } = scenario.instrument;
  return {
    outOfBandShare: allowedShare(scenario),
    mask: mask
      ? { offsets: mask.offsetMHz.map((offsetMHz) => offsetMHz / bandwidthMHz), levelsDb: mask.levelDb }
      : null,
  };
}

/** How far from the carrier the receiver passes and the sampler follows, in W. */
export function intakeOf({ instrument, sampling }: Scenario): { receiver: number; sampler: number } {
  const { bandwidthMHz, receiverBandwidthMHz = Infinity, receiverWindow } = instrument;
  return {
    receiver: Math.min(
      receiverBandwidthMHz / (2 * bandwidthMHz),
      receiverWindow === "hamming" ? BAND_EDGE : Infinity,
    ),
    sampler: sampling.oversampling / 2,
  };
}

export function noRoom(scenario: Scenario): InputError {
  const { outOfBandShare, mask } = limitsOf(scenario);
  const roomAfter = (riseDb: number): number =>
    roomUnder(
      { outOfBandShare, mask: mask && { ...mask, levelsDb: mask.levelsDb.map((db) => db + riseDb) } },
      Math.max(...FURTHER_TOPS),
    );
  const room = Math.min(roomAfter(0), 1);
  const decimals = room > 0.99 ? 2 : 1;
  const rise =
    room < 1 ? Math.ceil(100 * findRoot((db) => toDb(roomAfter(db)), 0, -MASK.levelDb.min, 1e-4)) / 100 : 0;
  const message =
    `No spectrum meets these limits: under the mask, and with at most ${formatShort(100 * outOfBandShare)}% ` +
    `of the power outside the band, there is room for only ${formatPercent(room, decimals)} of the pulse's energy. ` +
    `Raise the mask by ${formatShort(Math.max(rise, 0.01))} dB or more, or widen it: at 0 dB across the band it just holds ideal LFM.`;
  return errorOf([{ path: ["optimise", "mask"], message }]);
}

/** Throws an InputError where no spectrum meets the limits. */
export function reachOf(scenario: Scenario): Reach {
  const limits = limitsOf(scenario);
  const { receiver, sampler } = intakeOf(scenario);
  // An undersampled LFM fills the band all the same, and the search must be free to.
  const own = Math.min(
    receiver,
    Math.max(sampler, BAND_EDGE),
    limits.outOfBandShare > 0 ? Infinity : BAND_EDGE,
  );
  const top = [own, ...FURTHER_TOPS].find((candidate) => roomUnder(limits, candidate) >= 1 - ROOM_SLACK);
  if (top === undefined) throw noRoom(scenario);
  return { cutoff: Math.min(receiver, top), top };
}

/** At most `most` seas, each the middle one of a run of neighbours. */
function representatives(seasM: number[], most: number): { sigmaZM: number; share: number }[] {
  const sorted = seasM.toSorted((a, b) => a - b);
  const count = Math.min(most, sorted.length);
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [i, i + 1].map((end) => Math.round((end * sorted.length) / count));
    return { sigmaZM: sorted[(from + to) >> 1], share: (to - from) / sorted.length };
  });
}

/** The samples far from the leading edge say little about the best shape, and cost the most. */
function cropped(window: Window, most: number, spread: number): Window {
  const needed = Math.ceil(window.oversampling * (LEAST_CELLS + 10 * spread));
  const samples = Math.min(window.samples, Math.max(most, Math.min(needed, MOST_SAMPLES)));
  const before = Math.max(Math.round(0.4 * samples), samples - (window.samples - window.leadingEdgeSample));
  return { ...window, samples, leadingEdgeSample: Math.min(window.leadingEdgeSample, before) };
}

export function goalOf(scenario: Scenario, reach: Reach, stage: keyof typeof STAGES): Goal {
  const { instrument } = scenario;
  const { samples, trainSamples, seas: mostSeas, delays } = STAGES[stage];
  const seas = representatives(soughtSeas(scenario), mostSeas).map(({ sigmaZM, share }) => ({
    spread: spreadCells(instrument, sigmaZM),
    train: trainOf(scenario, sigmaZM),
    share,
  }));
  const window = cropped(
    windowOf(scenario.sampling),
    seas[0].train ? trainSamples : samples,
    seas[seas.length - 1].spread,
  );
  // Where nothing is aliased, the true delay hardly matters.
  const delayOffsets = Math.min(
    window.delayOffsets,
    2 * reach.cutoff > window.oversampling ? ALIASED_DELAYS * delays : delays,
  );
  return {
    ...reach,
    beam: beamOf(instrument),
    window: { ...window, delayOffsets },
    hamming: instrument.receiverWindow === "hamming",
    unknowns: unknownsOf(scenario),
    snr: fromDb(operatingPointOf(scenario).q0Db + echoSnrOverQ0Db(scenario)),
    seas,
  };
}

const rounded = (value: number): number => Number(value.toPrecision(9));

export function shapeOf({ instrument }: Scenario, { frequencies, powers }: Spectrum): ImportedSpectrum {
  const count = powers.findLastIndex((power) => power > 0) + 2;
  return {
    kind: "importedSpectrum",
    scaling: "asIs",
    frequencyMHz: frequencies
      .slice(0, count)
      .map((frequency) => Number((frequency * instrument.bandwidthMHz).toPrecision(13))),
    power: powers.slice(0, count).map(rounded),
  };
}

export const waveformOf = (scenario: Scenario, spectrum: Spectrum): FoundWaveform => ({
  id: OPTIMUM_ID,
  label: "Best found",
  ...shapeOf(scenario, spectrum),
  foundFor: searchFingerprint(scenario),
});

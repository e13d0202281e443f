/** A pulse that a transmitter can send, made for the spectrum found. */
import { max } from "d3-array";
import { LEAST_PULSE_SHARE } from "../../../constants.ts";
import { errorOf } from "../../../fields/problems.ts";
import { tabulated } from "../../../model/optimum/candidates.ts";
import { binned, type ChirpRequest, designChirp, USABLE_RATE } from "../../../model/optimum/chirp-design.ts";
import type { OwnSpectrum } from "../../../model/optimum/chirp.ts";
import { excessOver } from "../../../model/optimum/mask.ts";
import { BAND_EDGE, type Spectrum } from "../../../model/optimum/spectrum.ts";
import { toDb } from "../../../numerics/decibels.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { type FoundWaveform } from "../../../scenario/optimum.ts";
import { signalOf } from "../../../scenario/setup.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatCount, formatShort } from "../../../text/format.ts";
import { lobesOf } from "../../../waveforms/lobes.ts";
import { pulseOf } from "../../../waveforms/pulse.ts";
import { gainDb } from "../../compare/compute/accuracy.ts";
import { seaSource } from "../../compare/compute/seas.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { listedIn } from "./listed.ts";
import { soughtBounds } from "./mean.ts";
import { goalOf, limitsOf, reachOf, shapeOf } from "./problem.ts";
import { pulseLengthUsOf, sampleRateMHzOf } from "./pulse-settings.ts";

import type { PulseDesign, SentPulse } from "./types.ts";

const LEAST_TIME_BANDWIDTH = 16;
/** As CSV, these can still be imported. */
const MOST_SAMPLES = 500_000;
/** The own spectrum's table has this many steps a W, near the band and beyond NEAR, and ends at FURTHEST. */
const STEPS = { near: 1024, far: 128 };
const [NEAR, FURTHEST] = [0.625, 8];
const SHOWN_CELLS = 16;
const [NEAR_STEPS, FAR_STEPS] = [256, 80];

/** Throws an InputError where the length or the rate will not do. Before a search, the rate is the least that it may need. */
export function samplingOf(scenario: Scenario, found?: FoundWaveform): { rate: number; samples: number } {
  const { bandwidthMHz } = scenario.instrument;
  const [lengthUs, rateMHz] = [pulseLengthUsOf(scenario), sampleRateMHzOf(scenario, found)];
  const refuse = (key: string, message: string) => errorOf([{ path: ["optimise", key], message }]);
  if (lengthUs === undefined)
    throw refuse("pulseLengthUs", "A pulse needs a length: give one, or a link budget.");
  if (lengthUs * bandwidthMHz < LEAST_TIME_BANDWIDTH) {
    const leastUs = formatShort(LEAST_TIME_BANDWIDTH / bandwidthMHz, 3);
    throw refuse(
      "pulseLengthUs",
      `A pulse of ${formatShort(lengthUs)} µs is too short to be a chirp: it needs at least ${leastUs} µs, or ${LEAST_TIME_BANDWIDTH}/W.`,
    );
  }
  const leastMHz = Math.ceil(bandwidthMHz / USABLE_RATE);
  if (rateMHz < leastMHz)
    throw refuse(
      "sampleRateMHz",
      `Samples at ${formatShort(rateMHz)} MHz cannot hold the band: they need at least ${leastMHz} MHz.`,
    );
  const samples = Math.round(lengthUs * rateMHz);
  if (samples > MOST_SAMPLES) {
    throw refuse(
      "sampleRateMHz",
      `${formatShort(lengthUs)} µs at ${formatShort(rateMHz)} MHz are ${formatCount(samples)} samples, and a pulse may have ${formatCount(MOST_SAMPLES)}. Shorten it, or lower the rate.`,
    );
  }
  return { rate: rateMHz / bandwidthMHz, samples };
}

function tableOf(own: OwnSpectrum, rate: number): Spectrum {
  const top = Math.min(rate / 2, FURTHEST);
  const upTo = (from: number, to: number, steps: number) =>
    evenlySpaced(from, to, Math.max(1, Math.round((to - from) * steps)));
  const near = top < NEAR + 1 / STEPS.far ? top : NEAR;
  return binned(
    own,
    ascending([
      ...upTo(0, BAND_EDGE, STEPS.near),
      ...upTo(BAND_EDGE, near, STEPS.near),
      ...upTo(near, top, STEPS.far),
    ]),
  );
}

/** Near the peak from the spectrum, which gives any lag; further out the highest of the samples' own in each stretch. */
function sidelobesOf(spectrum: Spectrum, own: OwnSpectrum, rate: number): PulseDesign["sidelobes"] {
  // With a band of 1 MHz, megahertz are W.
  const shape = {
    kind: "importedSpectrum",
    scaling: "asIs",
    frequencyMHz: spectrum.frequencies,
    power: spectrum.powers,
  } as const;
  const signal = signalOf({ bandwidthMHz: 1 }, shape);
  const pulse = pulseOf(signal);
  const levelDb = (amplitude: number): number => toDb(amplitude ** 2 + 1e-30);
  const near = evenlySpaced(0, SHOWN_CELLS, NEAR_STEPS).map((cells) => ({
    cells,
    db: levelDb(pulse.at(cells)),
  }));
  const lags = own.autocorrelation();
  const ends = ascending(
    evenlySpaced(Math.log(4), Math.log(lags.length / rate), FAR_STEPS).map(
      (log) => Math.floor(Math.exp(log) / 2) * 2,
    ),
  );
  const far = ends.slice(1).map((end, i) => ({
    cells: (ends[i] + end) / 2,
    db: levelDb(max(lags.subarray(Math.floor(ends[i] * rate), Math.ceil(end * rate))) ?? 0),
  }));
  return {
    near,
    far,
    peakDb: lobesOf(signal).peakSidelobeDb,
  };
}

export function designPulse(request: ChirpRequest, onProgress: OnProgress): PulseDesign {
  const { chirp, own } = designChirp(request, onProgress);
  const { mask, outOfBandShare: allowed } = request.limits;
  const spectrum = tableOf(own, chirp.rate);
  const outOfBandShare = 1 - own.within(BAND_EDGE);
  const overMask = mask && excessOver(mask, spectrum);
  return {
    chirp,
    spectrum,
    outOfBandShare,
    overMask,
    keepsLimits:
      outOfBandShare <= Math.max(allowed, LEAST_PULSE_SHARE) && !(overMask && overMask.excessDb > 0),
    sidelobes: sidelobesOf(spectrum, own, chirp.rate),
  };
}

export function askForDesign(
  scenario: Scenario,
  found: FoundWaveform,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<PulseDesign> {
  const request = {
    goal: goalOf(scenario, reachOf(scenario), "rough"),
    limits: limitsOf(scenario),
    wanted: tabulated(signalOf(scenario.instrument, found)),
    ...samplingOf(scenario, found),
  };
  return runJob(designPulse, request, onProgress);
}

/** The pulse with its own bound, on the seas that the spectrum was sought for. */
export async function pulseToSend(
  scenario: Scenario,
  found: FoundWaveform,
  runJob: RunJob,
  onProgress: OnProgress = () => {},
): Promise<SentPulse> {
  const design = await askForDesign(scenario, found, runJob, (fraction) => onProgress(0.6 * fraction));
  const { bandwidthMHz } = scenario.instrument;
  const { q0Db } = operatingPointOf(scenario);
  const waveforms = [listedIn(scenario)[0], found, { id: "pulse", ...shapeOf(scenario, design.spectrum) }];
  const bounds = await soughtBounds({ ...scenario, waveforms, retrackers: [] }, runJob, seaSource(runJob));
  const [first, designed, own] = waveforms.map((_, i) => bounds.find(({ index }) => index === i));
  const { rate, samples } = design.chirp;
  onProgress(1);
  return {
    design,
    facts: {
      lengthUs: samples / (rate * bandwidthMHz),
      sampleRateMHz: sampleRateMHzOf(scenario, found),
      samples,
      rangeStdCm: own?.rangeCm(q0Db) ?? null,
      spectrumRangeStdCm: designed?.rangeCm(q0Db) ?? null,
      gainDb: own && first ? gainDb(own, first, q0Db) : null,
      outOfBandShare: design.outOfBandShare,
      overMaskDb: design.overMask?.excessDb ?? null,
      peakSidelobeDb: design.sidelobes.peakDb,
      keepsLimits: design.keepsLimits,
    },
  };
}

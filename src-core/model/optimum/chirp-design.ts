/**
 * A chirp whose own spectrum keeps to the limits. One of finite length spills over every step in the spectrum that it
 * is made for, so it is made for less: a core drawn in from the band's edge, a lower pedestal, and a lower mask.
 */
import { max, min, sum } from "d3-array";
import { LEAST_PULSE_SHARE } from "../../constants.ts";
import { toDb } from "../../numerics/decibels.ts";
import { evenlySpaced } from "../../numerics/lists.ts";
import { findRoot } from "../../numerics/roots.ts";
import { type Chirp, chirpOf, type OwnSpectrum, spectrumMeter } from "./chirp.ts";
import { ceilingOf } from "./mask.ts";
import { type Goal, objectiveOf } from "./objective.ts";
import type { Limits } from "./space.ts";
import { BAND_EDGE, energyOf, powerAt, type Spectrum } from "./spectrum.ts";

export interface ChirpRequest {
  goal: Goal;
  limits: Limits;
  /** At unit energy. */
  wanted: Spectrum;
  rate: number;
  samples: number;
}

export interface Attempt {
  chirp: Chirp;
  own: OwnSpectrum;
  /** In dB, the larger of its excesses over the share and over the mask. It keeps to the limits up to 0. */
  missDb: number;
}

/** The sweep stays within this share of the sample rate. */
export const USABLE_RATE = 0.95;

const BIN = 1 / 1024;
/** The limits must hold to an analyser that smears the spectrum this far to either side, too. */
const RESOLUTION = 1.5 * BIN;
/** How far the core is drawn in, in Fresnel widths 1/√(W·Tp), up to MOST_GUARD in W. */
const GUARDS = [0, 0.5, 1, 1.4, 2, 2.8, 4, 6, 9];
const MOST_GUARD = 0.1;
const MOST_ROUNDS = 12;
/** Shares of a limit: a round aims at the first outside the band, is content from the second, and aims at the third under a mask. */
const [AIM, NEAR_ENOUGH, MASK_AIM] = [0.995, 0.985, 0.98];
/** A cut takes at most this share of the power, and reaches this many Fresnel widths. */
const [DEEPEST_CUT, CUT_WIDTHS] = [0.5, 3];
/** A guard that is this far off after a few rounds is too small. */
const HOPELESS_DB = 2;
const SCORED_STEPS = 384;

/** The mean power about each of these frequencies, which keeps the energy between straight lines. */
export function binned(own: OwnSpectrum, frequencies: number[]): Spectrum {
  const powers = frequencies.map((frequency, i) => {
    const [from, to] = [i - 1, i + 1].map((next) => (frequency + (frequencies[next] ?? frequency)) / 2);
    return Math.max(0, own.within(to) - own.within(from)) / (2 * (to - from));
  });
  return { frequencies, powers };
}

/** `shape` scaled to this energy, as far as it fits under the ceiling. */
function poured(shape: number[], ceiling: number[], energy: number): number[] {
  const at = (logScale: number) => shape.map((power, i) => Math.min(Math.exp(logScale) * power, ceiling[i]));
  const surplus = (logScale: number) => 2 * BIN * sum(at(logScale)) - energy;
  if (energy <= 0) return shape.map(() => 0);
  const even = Math.log(energy / (2 * BIN * sum(shape)));
  if (!Number.isFinite(even) || surplus(even) > -1e-9 * energy) return at(Number.isFinite(even) ? even : 0);
  return at(surplus(even + 3) < 0 ? even + 3 : findRoot(surplus, even, even + 3, 1e-9));
}

const lowestAbout = (values: number[], reach: number): number[] =>
  values.map((_, i) => min(values.slice(Math.max(0, i - reach), i + reach + 1)) ?? Infinity);

/** Turns each step into a slope, `reach` bins to either side. A sweep that slows down gently rings far less. */
function softened(values: number[], reach: number): number[] {
  const weights = Array.from({ length: 2 * reach + 1 }, (_, k) => reach + 1 - Math.abs(k - reach));
  const at = (i: number) => values[Math.min(Math.abs(i), values.length - 1)];
  return values.map((_, i) => sum(weights, (weight, k) => weight * at(i + k - reach)) / (reach + 1) ** 2);
}

/** The factors that bring `levels` under `allowed`. They fade out, since a new step would ring like the old. */
function cutsFor(levels: number[], allowed: number[], powers: number[], cells: number): number[] {
  const cuts = levels.map(() => 1);
  levels.forEach((level, i) => {
    if (level <= allowed[i]) return;
    const depth = Math.min(1 - (MASK_AIM * allowed[i]) / level, DEEPEST_CUT);
    // The spectrum at one frequency comes from a Fresnel width of the sweep, which is wider where that is quick.
    const reach = CUT_WIDTHS / Math.sqrt(cells * level) / BIN;
    for (let j = Math.max(0, Math.ceil(i - reach)); j < Math.min(cuts.length, i + reach); j++) {
      // What spills from a far higher level nearby is left to the guard.
      if (powers[j] < 2 * level)
        cuts[j] = Math.min(cuts[j], 1 - depth * Math.cos((Math.PI * (j - i)) / (2 * reach)) ** 2);
    }
  });
  return cuts;
}

/** The mean of `own.within` about a frequency, as an analyser of the RESOLUTION sees it. */
const smearedWithin = (own: OwnSpectrum, frequency: number): number =>
  sum([-1, 0, 1], (side) => {
    const at = frequency + side * RESOLUTION;
    return Math.sign(at) * own.within(Math.abs(at));
  }) / 3;

/** The nearest to the limits, with every edge drawn in by `guard`. */
function attempt(
  { limits, wanted, rate, samples }: ChirpRequest,
  guard: number,
  measure: (chirp: Chirp) => OwnSpectrum,
): Attempt {
  const middles = Array.from({ length: Math.floor(rate / 2 / BIN) }, (_, i) => (i + 0.5) * BIN);
  const wantedOutside = energyOf(wanted, BAND_EDGE);
  const reach = Math.floor(guard / BIN);
  // Where the pulse ends or the mask steps, what spills must fade within the guard, so the slope takes only a part of it.
  const steepReach = Math.floor(reach / 3);
  const core = softened(
    middles.map((frequency) =>
      frequency < BAND_EDGE - guard ? powerAt(wanted, frequency / (1 - guard / BAND_EDGE)) : 0,
    ),
    wantedOutside > LEAST_PULSE_SHARE ? reach : steepReach,
  );
  const pedestal = middles.map((frequency) =>
    frequency > BAND_EDGE && 2 * frequency < USABLE_RATE * rate ? powerAt(wanted, frequency) : 0,
  );
  const mask = limits.mask && ceilingOf(limits.mask, rate / 2);
  const allowed = middles.map((frequency) =>
    mask ? Math.min(...[-1, 1].map((side) => powerAt(mask, frequency + (side * BIN) / 2))) : Infinity,
  );
  const share = Math.max(limits.outOfBandShare, LEAST_PULSE_SHARE);

  let [outside, ceiling] = [wantedOutside, softened(lowestAbout(allowed, reach), steepReach)];
  let best: Attempt | undefined;
  for (let round = 0; ; round++) {
    const skirts = poured(pedestal, ceiling, outside);
    const sent = 2 * BIN * sum(skirts);
    const powers = poured(core, ceiling, 1 - sent).map((power, i) => power + skirts[i]);
    const chirp = chirpOf(powers, BIN, rate, samples);
    const own = measure(chirp);
    const views = [
      (frequency: number) => own.within(frequency),
      (frequency: number) => smearedWithin(own, frequency),
    ];
    const spilt = 1 - Math.min(...views.map((within) => within(BAND_EDGE)));
    // The ripple's crests may fall anywhere in a bin.
    const levelsAbout = (at: number) =>
      views.map((within) => (within(at + BIN / 2) - within(at - BIN / 2)) / (2 * BIN));
    const levels = middles.map((at) => Math.max(...levelsAbout(at), ...levelsAbout(at + BIN / 2)));
    const missDb = toDb(Math.max(spilt / share, max(levels, (level, i) => level / allowed[i]) ?? 0));
    if (!best || missDb <= Math.max(best.missDb, 0)) best = { chirp, own, missDb };

    const isFull = spilt > NEAR_ENOUGH * share || outside >= wantedOutside || sent < AIM * outside;
    const isHopeless = (sent === 0 && spilt > share) || (round > 1 && missDb > HOPELESS_DB);
    if ((missDb <= 0 && isFull) || isHopeless || round === MOST_ROUNDS) return best;
    outside = Math.min(wantedOutside, Math.max(0, sent + AIM * share - spilt));
    const cuts = cutsFor(levels, allowed, powers, samples / rate);
    ceiling = ceiling.map((level, i) => (cuts[i] < 1 ? Math.min(level, powers[i]) * cuts[i] : level));
  }
}

/** Of those that keep to the limits, the one with the lowest bound; or else the one that comes nearest. */
export function designChirp(request: ChirpRequest, onProgress: (fraction: number) => void): Attempt {
  const { goal, rate, samples } = request;
  const measure = spectrumMeter(samples);
  const frequencies = evenlySpaced(0, Math.min(goal.cutoff, rate / 2), SCORED_STEPS);
  const objective = objectiveOf(goal, frequencies);
  const guards = new Set(GUARDS.map((widths) => Math.min(widths * Math.sqrt(rate / samples), MOST_GUARD)));

  let best: (Attempt & { value: number }) | undefined;
  for (const [index, guard] of [...guards].entries()) {
    const next = attempt(request, guard, measure);
    const value = next.missDb <= 0 ? objective(binned(next.own, frequencies).powers, false).value : Infinity;
    if (best && value > best.value) break;
    if (!best || value < best.value || next.missDb < best.missDb) best = { ...next, value };
    onProgress((index + 1) / guards.size);
  }
  return best ?? attempt(request, 0, measure);
}

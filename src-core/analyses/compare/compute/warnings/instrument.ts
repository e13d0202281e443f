/** Warnings about an instrument that breaks a rule, or an assumption of the model. */
import { list, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { highestGainDb, usualGainDb } from "../../../../scenario/link-budget.ts";
import { db } from "../../names.ts";
import { toDb } from "../../../../numerics/decibels.ts";
import { allocatedBand, ALLOCATED_BANDS, roomInBandMHz, type Band } from "../../../../scenario/bands.ts";
import { beamOf, windowOf } from "../../../../scenario/setup.ts";
import type { Instrument } from "../../../../scenario/types.ts";
import { formatPercent, formatShort } from "../../../../text/format.ts";
import { shortList } from "../verdict/phrases.ts";
import type { WaveformFacts } from "../types.ts";
import type { Check } from "./check.ts";

/** A waveform that is scaled to fill the band exactly must not be pushed out by rounding. */
const BANDWIDTH_SLACK = 1e-4;

/** A short chirp's skirts reach a little past its sweep; only a waveform this much wider has an unfair start. */
const UNFAIR_WIDTH = 1.05;

const UNFAIR_PEAK_FACTOR_DB = 0.5;

/** A gain this far under the usual is more likely left over from another beam than meant. */
const POOR_GAIN_DB = 4;

/** x = sin² of the angle from nadir. At this x the terms that the flat-sea response drops are about 1%. */
const LARGEST_X = 0.01;

const widths = (waveforms: WaveformFacts[]): Message =>
  shortList(
    waveforms.map(
      (facts) => say`${name(facts.label)} (${quantity(formatShort(facts.occupiedBandwidthMHz, 4), "MHz")})`,
    ),
  );

export const gainAgainstBeam: Check = ({ scenario: { instrument, linkBudget } }) => {
  const gainDb = linkBudget?.antennaGainDb;
  const [usualDb, highestDb] = [usualGainDb(instrument.beamwidthDeg), highestGainDb(instrument.beamwidthDeg)];
  if (gainDb === undefined || (gainDb <= highestDb && gainDb >= usualDb - POOR_GAIN_DB)) return null;
  const beam = quantity(formatShort(instrument.beamwidthDeg, 4), "°");
  const fault =
    gainDb > highestDb
      ? say`more than any beam of ${beam} can have (${db(highestDb)})`
      : say`far too little for a beam of ${beam}`;
  return say`The antenna gain of ${db(gainDb)} is ${fault}. The usual is ${db(usualDb)}, and the gain counts twice, so
    the signal is ${db(2 * Math.abs(gainDb - usualDb))} too ${gainDb > usualDb ? "strong" : "weak"}. Leave the gain out, and it
    follows the beamwidth.`;
};

export const outsideAllocation: Check = ({ scenario, facts }) => {
  const { carrierGHz } = scenario.instrument;
  if (carrierGHz === undefined) return null;
  const [band, roomMHz] = [allocatedBand(carrierGHz), roomInBandMHz(carrierGHz)];
  const span = ({ lowMHz, highMHz }: Band): Message =>
    say`${formatShort(lowMHz / 1e3)}–${quantity(formatShort(highMHz / 1e3), "GHz")}`;
  if (!band || roomMHz === null) {
    return say`The carrier, ${quantity(formatShort(carrierGHz), "GHz")}, is in none of the allocated bands
      that altimeters use: ${list(ALLOCATED_BANDS.map(span))}. Move it, or check its allocation in the
      Radio Regulations.`;
  }
  const wide = facts.filter(
    ({ occupiedBandwidthMHz }) => occupiedBandwidthMHz > roomMHz * (1 + BANDWIDTH_SLACK),
  );
  if (wide.length === 0) return null;
  return say`The signal leaves its allocated band, ${span(band)}: a carrier of
    ${quantity(formatShort(carrierGHz), "GHz")} has room for ${quantity(formatShort(roomMHz, 4), "MHz")},
    too little for ${widths(wide)}. Narrow the bandwidth or move the carrier.`;
};

export const isWiderThanBand = (facts: WaveformFacts, { bandwidthMHz }: Instrument): boolean =>
  facts.occupiedBandwidthMHz > UNFAIR_WIDTH * bandwidthMHz;

export const widerThanBand: Check = ({ scenario, facts }) => {
  const { bandwidthMHz } = scenario.instrument;
  const wide = facts.filter((own) => isWiderThanBand(own, scenario.instrument));
  if (wide.length === 0) return null;
  return say`The bandwidth of ${quantity(formatShort(bandwidthMHz, 6), "MHz")} does not hold 99% of the
    power of ${widths(wide)}, so any lead may come from the extra width. Scale an import to the band, or
    give a chirp a larger time-bandwidth product.`;
};

export const peakPowerExceeded: Check = ({ scenario, facts }) => {
  if (scenario.heldEqual === "peakPower") return null;
  const { linkBudget } = scenario;
  const peaky = facts.filter(({ peakFactorDb }) => peakFactorDb > UNFAIR_PEAK_FACTOR_DB);
  if (!linkBudget || peaky.length === 0) return null;
  return say`The link budget gives a peak power of ${quantity(formatShort(linkBudget.peakPowerW, 4), "W")},
    but with energy held equal
    ${shortList(peaky.map(({ label, peakFactorDb }) => say`${name(label)} needs ${db(peakFactorDb)} more`))}.
    Hold peak power equal to keep within it.`;
};

export const wideAngle: Check = ({ scenario }) => {
  const { decay, sharpness, mispointingRad } = beamOf(scenario.instrument);
  const { samples, leadingEdgeSample, oversampling } = windowOf(scenario.sampling);
  const atWindowEnd = ((decay / sharpness) * (samples - 1 - leadingEdgeSample)) / oversampling;
  // Past the angle at which the beam has fallen by 20 dB the sea adds next to nothing.
  const atBeamEdge = (Math.sin(mispointingRad) + Math.sqrt(Math.log(100) / sharpness)) ** 2;
  const x = Math.min(atWindowEnd, atBeamEdge);
  if (x <= LARGEST_X) return null;
  const angleDeg = (Math.asin(Math.sqrt(x)) * 180) / Math.PI;
  return say`The window takes in sea up to ${formatShort(angleDeg, 2)}° from nadir, but the model of the
    echo assumes small angles, so its tail may be wrong by some ${formatPercent(x, 0)} or more. Use a
    narrower beam or a shorter window.`;
};

export const beamLimited: Check = ({ scenario }) => {
  const { decay } = beamOf(scenario.instrument);
  if (decay <= 1) return null;
  return say`The beam lights less sea than the pulse does, so the altimeter is beam-limited. The bounds
    hold, but the echo is a short spike that never reaches the quoted echo SNR. Judge the signal level by
    q0, or widen the beam.`;
};

export const nadirOutsideBeam: Check = ({ scenario }) => {
  const { beamwidthDeg, mispointingDeg = 0 } = scenario.instrument;
  if (mispointingDeg <= beamwidthDeg / 2) return null;
  const { sharpness, mispointingRad } = beamOf(scenario.instrument);
  const lossDb = toDb(Math.E) * sharpness * Math.sin(mispointingRad) ** 2;
  return say`The antenna points more than half its beamwidth off nadir. The bounds allow for it, but the
    echo's leading edge is ${db(lossDb)} weaker than the quoted echo SNR. Point the antenna better, or widen
    the beam.`;
};

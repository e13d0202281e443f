/** What a field owes to the others. It cannot stand in fields/, since the types that it needs come from there. */

import { MAX_ECHO_SNR_DB } from "../constants.ts";
import type { Span } from "../fields/field.ts";
import {
  formatCount,
  formatFixed,
  formatLength,
  formatPercent,
  formatShort,
  formatSigned,
  formatSignificant,
} from "../text/format.ts";
import { pointCount, WAVEFORM_KINDS } from "../waveforms/kinds.ts";
import { allocatedBand, roomInBandMHz } from "./bands.ts";
import { footprintRadiusM, independentPulseRateHz } from "./footprint.ts";
import { usualGainDb } from "./link-budget.ts";
import { operatingPointOf } from "./operating-point.ts";
import { windowOf } from "./setup.ts";
import { dutyCycle, measurementRateHz } from "./timing.ts";
import { verticalSpeedMps } from "./train.ts";
import type { FieldPath, Scenario, Waveform } from "./types.ts";
import { cellM, cellNs, curvatureFactor, echoSnrOverQ0Db } from "./units.ts";

/** Each takes a valid scenario. */
export interface Relation {
  /** The editor's line on what follows from the value. */
  follows?(scenario: Scenario): string | false | 0 | undefined;
  /** These three stand in for the declared ones. */
  help?(scenario: Scenario): string | undefined;
  default?(scenario: Scenario): number | undefined;
  sweep?(scenario: Scenario, value: number): Span | undefined;
  /** While this is false the field means nothing, and is not shown, reported or swept. */
  applies?(scenario: Scenario): boolean;
}

export const footprintM = (scenario: Scenario): number =>
  2 * footprintRadiusM(scenario.instrument, operatingPointOf(scenario).sigmaZM);

export const highestPulseRateHz = (scenario: Scenario): number | null =>
  independentPulseRateHz(scenario.instrument, operatingPointOf(scenario).sigmaZM);

export const sampleSpacingNs = ({ instrument, sampling }: Scenario): number =>
  cellNs(instrument) / sampling.oversampling;

const span = ({ instrument, sampling }: Scenario, samples: number): string =>
  formatLength((samples * cellM(instrument)) / sampling.oversampling);

export const RELATIONS: Partial<Record<FieldPath, Relation>> = {
  "instrument.altitudeKm": {
    follows: (scenario) => `Footprint ${formatLength(footprintM(scenario))} across.`,
  },
  "instrument.beamwidthDeg": {
    follows: ({ instrument: { altitudeKm, beamwidthDeg } }) =>
      `Lights ${formatLength(2e3 * altitudeKm * Math.tan((beamwidthDeg * Math.PI) / 360))} of sea.`,
    sweep: ({ instrument }, degrees) => [Math.max(degrees / 3, instrument.mispointingDeg ?? 0), 2 * degrees],
  },
  "instrument.bandwidthMHz": {
    follows: ({ instrument }) =>
      `1/W is ${formatSignificant(cellNs(instrument))} ns, or ${formatLength(cellM(instrument))}.`,
  },
  "instrument.pulses": {
    follows: ({ instrument: { pulses, pulseRateHz, pulsesPerBurst = pulses } }) =>
      pulsesPerBurst < pulses
        ? `${formatShort(pulses / pulsesPerBurst, 2)} bursts.`
        : pulseRateHz && `${formatSignificant((1e3 * pulses) / pulseRateHz)} ms.`,
  },
  "instrument.pulsesPerBurst": {
    follows: ({ instrument: { pulsesPerBurst, pulseRateHz } }) =>
      pulsesPerBurst && pulseRateHz && `${formatSignificant((1e3 * pulsesPerBurst) / pulseRateHz)} ms.`,
    sweep: ({ instrument: { correlatedPulses, pulses } }) =>
      correlatedPulses ? [Math.min(16, pulses / 2), Math.min(256, pulses)] : undefined,
  },
  "instrument.earthCurvature": {
    follows: ({ instrument }) =>
      instrument.earthCurvature && `η = ${formatFixed(curvatureFactor(instrument), 3)}.`,
  },
  "instrument.mispointingDeg": {
    follows: ({ instrument: { mispointingDeg, beamwidthDeg } }) =>
      mispointingDeg && `${formatPercent(mispointingDeg / beamwidthDeg, 0)} of the beam.`,
    sweep: ({ instrument }) => [0, instrument.beamwidthDeg / 2],
  },
  "instrument.receiverBandwidthMHz": {
    follows: ({ instrument: { receiverBandwidthMHz, bandwidthMHz } }) =>
      receiverBandwidthMHz && `${formatSignificant(receiverBandwidthMHz / bandwidthMHz)} times W.`,
    sweep: ({ instrument }) => [0.75 * instrument.bandwidthMHz, 3 * instrument.bandwidthMHz],
  },
  "instrument.carrierGHz": {
    follows({ instrument: { carrierGHz } }) {
      if (carrierGHz === undefined) return undefined;
      const band = allocatedBand(carrierGHz);
      if (!band) return "In no altimeter band.";
      return `${band.name} band, room for ${formatShort(roomInBandMHz(carrierGHz))} MHz.`;
    },
  },
  "instrument.pulseRateHz": {
    help: ({ instrument }) =>
      instrument.carrierGHz ? undefined : "With the carrier, tells if pulses are independent.",
    follows(scenario) {
      const rateHz = highestPulseRateHz(scenario);
      return rateHz !== null && `Independent up to ${formatCount(Math.floor(rateHz))} Hz.`;
    },
  },
  "instrument.measurementRateHz": {
    default: ({ instrument }) => measurementRateHz({ ...instrument, measurementRateHz: undefined }),
    help: ({ instrument }) =>
      measurementRateHz(instrument)
        ? undefined
        : "Give it to see the noise at 1 Hz: Jason makes 20 a second.",
  },
  "sampling.oversampling": {
    follows: (scenario) =>
      `Spacing ${formatSignificant(sampleSpacingNs(scenario), 4)} ns, or ${span(scenario, 1)}.`,
  },
  "sampling.samples": {
    follows: (scenario) => `Window ${span(scenario, scenario.sampling.samples)} long.`,
    // Every point is a study of its own, so the sweep stops short of sizes that are slow.
    sweep: ({ sampling }, samples) => [
      Math.max(samples / 4, (sampling.leadingEdgeSample ?? 0) + 8),
      Math.min(2 * samples, Math.max(samples, 512)),
    ],
  },
  "sampling.leadingEdgeSample": {
    default: ({ sampling }) => windowOf({ ...sampling, leadingEdgeSample: undefined }).leadingEdgeSample,
    follows(scenario) {
      const { samples, leadingEdgeSample: edge } = windowOf(scenario.sampling);
      return `${span(scenario, edge)} before it, ${span(scenario, samples - 1 - edge)} after.`;
    },
    sweep: ({ sampling: { samples } }) => [samples / 8, Math.min((7 * samples) / 8, samples - 1)],
  },
  "sea.sigma0Db": {
    follows: (scenario) => `Echo SNR is q0 ${formatSigned(echoSnrOverQ0Db(scenario), 2)} dB.`,
    sweep(scenario, db) {
      const headroomDb = MAX_ECHO_SNR_DB - echoSnrOverQ0Db(scenario) - operatingPointOf(scenario).q0Db;
      return [db - 10, db + Math.floor(Math.min(10, headroomDb))];
    },
  },
  "sea.verticalSpeedMps": {
    applies: ({ instrument }) => instrument.correlatedPulses === true,
    follows: (scenario) =>
      scenario.sea.verticalSpeedMps === undefined &&
      `${formatSignificant(verticalSpeedMps(scenario, operatingPointOf(scenario).sigmaZM), 2)} m/s on the operating sea.`,
  },
  "linkBudget.peakPowerW": {
    follows(scenario) {
      const [budget, duty] = [scenario.linkBudget, dutyCycle(scenario)];
      if (!budget) return undefined;
      const energy = `${formatSignificant((budget.peakPowerW * budget.pulseLengthUs) / 1e3)} mJ a pulse`;
      return duty ? `${energy}, mean power ${formatSignificant(duty * budget.peakPowerW)} W.` : `${energy}.`;
    },
  },
  "linkBudget.antennaGainDb": {
    default: ({ instrument }) => usualGainDb(instrument.beamwidthDeg),
    follows: ({ instrument, linkBudget }) =>
      linkBudget?.antennaGainDb !== undefined &&
      `Usual for this beam: ${formatFixed(usualGainDb(instrument.beamwidthDeg), 1)} dB.`,
  },
  "linkBudget.pulseLengthUs": {
    follows(scenario) {
      const [budget, duty] = [scenario.linkBudget, dutyCycle(scenario)];
      if (!budget) return undefined;
      const product = `W·Tp = ${formatSignificant(scenario.instrument.bandwidthMHz * budget.pulseLengthUs)}`;
      return duty ? `${product}, duty cycle ${formatSignificant(100 * duty, 2)}%.` : `${product}.`;
    },
  },
};

/** By the key of the waveform's field. */
export const waveformRelations = (waveform: Waveform): Record<string, Relation> => ({
  scaling: { follows: () => `${WAVEFORM_KINDS[waveform.kind].name}, ${pointCount(waveform)}.` },
  foundFor: { applies: () => false },
  // An import's peak factor reaches the bounds only where peak power is held equal.
  peakFactorDb: { sweep: ({ heldEqual }) => (heldEqual === "peakPower" ? [0, 6] : undefined) },
});

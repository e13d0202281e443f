/** Reads the model's curves, which are for one pulse and in cells, in the user's units. */
import { snrForStd, stdAtSnr, type SnrCurve } from "../../../model/bounds/snr-curve.ts";
import { MAX_ECHO_SNR_DB } from "../../../constants.ts";
import { fromDb, toDb } from "../../../numerics/decibels.ts";
import type { Retracker, Scenario } from "../../../scenario/types.ts";
import { cellM, echoSnrOverQ0Db } from "../../../scenario/units.ts";
import type { Sea } from "./seas.ts";
import type { WaveformFacts } from "./types.ts";

/** A scenario with the facts of its waveforms: all it takes to put units on a curve. */
export interface Subject {
  scenario: Scenario;
  facts: WaveformFacts[];
}

/** One waveform's range noise on one sea, against the scenario's q0. */
export interface Accuracy {
  /** The waveform's place in the scenario. */
  index: number;
  id: string;
  label: string;
  relativeError: number;
  /** The q0 at which this waveform's echo SNR reaches the model's limit. */
  highestQ0Db: number;
  rangeCm: (q0Db: number) => number;
  /** Null where it would take more than `highestQ0Db`. */
  q0DbFor: (rangeCm: number) => number | null;
}

/** The waveform's own echo SNR less the scenario's q0. Under a cap on peak power, a peaky signal has less energy. */
export const snrOffsetDb = ({ scenario, facts }: Subject, index: number): number =>
  echoSnrOverQ0Db(scenario) - (scenario.heldEqual === "peakPower" ? facts[index].peakFactorDb : 0);

function accuracyOf(subject: Subject, index: number, curve: SnrCurve, relativeError: number): Accuracy {
  const { instrument } = subject.scenario;
  const offsetDb = snrOffsetDb(subject, index);
  const toCm = (100 * cellM(instrument)) / Math.sqrt(instrument.pulses);
  return {
    index,
    id: subject.facts[index].id,
    label: subject.facts[index].label,
    relativeError,
    highestQ0Db: MAX_ECHO_SNR_DB - offsetDb,
    rangeCm: (q0Db) => toCm * stdAtSnr(curve, fromDb(q0Db + offsetDb)),
    q0DbFor(rangeCm) {
      const snr = snrForStd(curve, rangeCm / toCm);
      return snr === null ? null : toDb(snr) - offsetDb;
    },
  };
}

/** The bounds on a sea, or a retracker's noise, in the scenario's order. A waveform that has none is left out. */
export function accuraciesOn(subject: Subject, sea: Sea, retracker?: Retracker): Accuracy[] {
  return sea.curves.flatMap(({ delay, retrackers, relativeError }, index) => {
    const curve = retracker ? retrackers[retracker] : delay;
    return curve ? [accuracyOf(subject, index, curve, relativeError)] : [];
  });
}

/** The energy gain: how much more q0 `reference` needs to match `waveform`, the horizontal distance of their curves. */
export function gainDb(waveform: Accuracy, reference: Accuracy, q0Db: number): number | null {
  const rangeCm = waveform.rangeCm(q0Db);
  // Equal curves differ by exactly nothing, even where they are too flat to invert.
  if (rangeCm === reference.rangeCm(q0Db)) return 0;
  const matchingQ0Db = reference.q0DbFor(rangeCm);
  return matchingQ0Db === null ? null : matchingQ0Db - q0Db;
}

/** Whether `a` is better than `b` by more than the model's error. */
export const beats = (a: Accuracy, b: Accuracy, q0Db: number): boolean =>
  a.rangeCm(q0Db) * (1 + a.relativeError + b.relativeError) < b.rangeCm(q0Db);

import { optional } from "zod/mini";
import { WHITE_FLOOR } from "../constants.ts";
import type { Limit } from "../fields/limit.ts";
import { fromDb, toDb } from "../numerics/decibels.ts";
import { RandomStream } from "../numerics/random.ts";
import { checkScenario } from "../scenario/check.ts";
import { number } from "../fields/schema.ts";
import { SIMULATION } from "../scenario/fields/estimation.ts";
import type { Scenario } from "../scenario/types.ts";
import { operatingPointOf } from "../scenario/operating-point.ts";
import { setupOf, windowOf } from "../scenario/setup.ts";
import { trainOf } from "../scenario/train.ts";
import { cellNs, spreadCells } from "../scenario/units.ts";
import { DEFAULT_SETTINGS } from "../analyses/simulate/compute/settings.ts";
import { flightOf } from "../model/simulator/flight/flight.ts";
import { simulatorOf } from "../model/simulator/simulator.ts";
import { snrOffsetDb } from "../analyses/compare/compute/accuracy.ts";
import { waveformFacts } from "../analyses/compare/compute/facts.ts";
import { formatCount } from "../text/format.ts";
import { checkOptions, refuse, waveformById } from "./arguments.ts";

export interface SimulateOptions {
  /** The waveform's id. Default: the scenario's first. */
  waveform?: string;
  /** Default: 1. */
  seed?: number;
  /** Counted from 0, the default. Each trial of a seed has random numbers of its own. */
  trial?: number;
  /** The true delay after the leading-edge sample. Default: drawn from within one sample. */
  delayNs?: number;
  /** White noise over the thermal noise. Default: −60, as the bound assumes. */
  whiteFloorDb?: number;
}

/** Scaled so that thermal noise has variance 1 in I and in Q, before any receiver filter. */
export interface SimulatedSamples {
  i: Float64Array[];
  q: Float64Array[];
  /** The true delay. */
  delayNs: number;
}

export const FLOOR_LIMIT: Limit = { min: toDb(WHITE_FLOOR), max: 40, unit: "dB" };

/** Of I and Q together: 400 MB. */
const MOST_VALUES = 50_000_000;

function optionsFor({ instrument, sampling }: Scenario) {
  const { samples, leadingEdgeSample, oversampling } = windowOf(sampling);
  const sampleNs = cellNs(instrument) / oversampling;
  const window = { min: -leadingEdgeSample * sampleNs, max: (samples - 1 - leadingEdgeSample) * sampleNs };
  return {
    seed: optional(number(SIMULATION.seed)),
    trial: optional(number({ ...SIMULATION.trials, min: 0 })),
    delayNs: optional(number({ ...window, unit: "ns" })),
    whiteFloorDb: optional(number(FLOOR_LIMIT)),
  };
}

/** The I/Q samples of one measurement at the scenario's operating point. Throws an InputError for a bad argument. */
export function simulateSamples(scenario: Scenario, options: SimulateOptions = {}): SimulatedSamples {
  const checked = checkScenario(scenario);
  const { seed = DEFAULT_SETTINGS.seed, trial = 0, ...chosen } = checkOptions(options, optionsFor(checked));
  const { instrument } = checked;
  const waveform = waveformById(checked, chosen.waveform);
  const { window, ...rest } = setupOf(checked, waveform);
  const { samples, oversampling } = window;
  if (2 * instrument.pulses * samples > MOST_VALUES) {
    const most = formatCount(Math.floor(MOST_VALUES / (2 * samples)));
    throw refuse(
      ["instrument", "pulses"],
      `At most ${most} pulses of ${samples} samples fit in one call: simulate several trials.`,
    );
  }

  const random = new RandomStream(seed, trial);
  const drawn = random.uniform() / oversampling;
  const delay = chosen.delayNs === undefined ? drawn : chosen.delayNs / cellNs(instrument);
  // The simulator takes a delay within one sample, so whole samples move the window instead.
  const wholeSamples = Math.floor(delay * oversampling);
  const setup = {
    ...rest,
    window: { ...window, leadingEdgeSample: window.leadingEdgeSample + wholeSamples },
  };
  const { q0Db, sigmaZM } = operatingPointOf(checked);
  const facts = waveformFacts({ instrument, waveforms: [waveform] });
  const truth = {
    delay: Math.max(0, delay - wholeSamples / oversampling),
    snr: fromDb(q0Db + snrOffsetDb({ scenario: checked, facts }, 0)),
    floor: chosen.whiteFloorDb === undefined ? WHITE_FLOOR : fromDb(chosen.whiteFloorDb),
  };

  const result: SimulatedSamples = { i: [], q: [], delayNs: chosen.delayNs ?? delay * cellNs(instrument) };
  const [spread, train] = [spreadCells(instrument, sigmaZM), trainOf(checked, sigmaZM)];
  const simulator = train ? flightOf(setup, spread, train) : simulatorOf(setup, spread);
  for (const block of simulator.echoes(truth, instrument.pulses, random)) {
    for (let start = 0; start < block.length; start += 2 * samples) {
      result.i.push(block.slice(start, start + samples));
      result.q.push(block.slice(start + samples, start + 2 * samples));
    }
  }
  return result;
}

/** The operating point at other pulse rates, with the time of a measurement and of a burst held. */
import { range } from "d3-array";
import { ascending } from "../../../numerics/lists.ts";
import { independentPulseRateHz } from "../../../scenario/footprint.ts";
import { withoutMeasured } from "../../../scenario/measured-series.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { scenarioProblems } from "../../../scenario/rules.ts";
import type { Retracker, Scenario } from "../../../scenario/types.ts";
import { askForFacts } from "../../compare/compute/facts.ts";
import { rowsAt } from "../../compare/compute/rows.ts";
import { seaSource } from "../../compare/compute/seas.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { withProgress } from "../../progress.ts";

export interface RatePoint {
  pulseRateHz: number;
  pulses: number;
  /** The first waveform's. */
  row: ResultRow;
}

export interface PulseRates {
  /** Ascending. */
  points: RatePoint[];
  /** Those listed, or else one for each kind of processing. */
  retrackers: Retracker[];
  /** Up to this rate, pulses count as independent. */
  independentHz: number;
}

/** The rates double, over this span in multiples of the rate of independence, and take in twice the scenario's own. */
const SPAN = [0.3, 16];
const MOST_RATES = 10;

/** The pulses are whole, so the rate follows their number. */
function withPulses(scenario: Scenario, pulses: number): Scenario {
  const { instrument } = scenario;
  const { pulseRateHz = NaN, pulsesPerBurst } = instrument;
  const factor = pulses / instrument.pulses;
  const burst = pulsesPerBurst && Math.max(1, Math.round(factor * pulsesPerBurst));
  return {
    ...scenario,
    instrument: { ...instrument, pulses, pulseRateHz: factor * pulseRateHz, pulsesPerBurst: burst },
  };
}

export function pulseRates(scenario: Scenario, runJob: RunJob, onProgress?: OnProgress): Promise<PulseRates> {
  const { instrument, waveforms } = scenario;
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const independentHz = independentPulseRateHz(instrument, sigmaZM) ?? NaN;
  const retrackers: Retracker[] = scenario.retrackers?.length ? scenario.retrackers : ["ls4", "sar3"];
  const first = { ...scenario, waveforms: waveforms.slice(0, 1), retrackers };
  const [lowest, highest] = SPAN.map((times) =>
    Math.log2((times * independentHz) / (instrument.pulseRateHz ?? NaN)),
  );
  const counts = range(Math.min(Math.round(lowest), 0), Math.max(Math.floor(highest), 1) + 1)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .slice(0, MOST_RATES)
    .map((doublings) => Math.max(1, Math.round(instrument.pulses * 2 ** doublings)));
  const variants = ascending(counts)
    .map((pulses) => withPulses(first, pulses))
    .filter((variant) => scenarioProblems(variant).length === 0);

  return withProgress(runJob, onProgress, 0, async (tracked) => {
    const source = seaSource(tracked);
    const facts = await askForFacts(first, tracked);
    const points = variants.map(async (variant): Promise<RatePoint> => {
      const [sea] = await source(variant, [sigmaZM]);
      const { pulseRateHz = NaN, pulses } = variant.instrument;
      return { pulseRateHz, pulses, row: rowsAt({ scenario: variant, facts }, sea, q0Db)[0] };
    });
    return { points: await Promise.all(points), retrackers, independentHz };
  });
}

/** The scenario that these figures are made from: that of one waveform. */
export const withOnly = (scenario: Scenario, index: number): Scenario => ({
  ...withoutMeasured(scenario),
  waveforms: [scenario.waveforms[index]],
});

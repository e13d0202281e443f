/** The waveforms that the best one found is set against. */
import { signalKeepsTo, tabulated, withinShare } from "../../../model/optimum/candidates.ts";
import type { Limits } from "../../../model/optimum/space.ts";
import type { Spectrum } from "../../../model/optimum/spectrum.ts";
import { foundIn } from "../../../scenario/optimum.ts";
import { signalOf } from "../../../scenario/setup.ts";
import type { Scenario, Waveform } from "../../../scenario/types.ts";
import type { Signal } from "../../../waveforms/pulse.ts";
import type { RunJob } from "../../job.ts";
import { limitsOf } from "./problem.ts";

export const IDEAL_LFM: Waveform = { id: "lfm", kind: "lfm" };

/** All but the one found; where there is no other, ideal LFM. */
export function listedIn(scenario: Scenario): Waveform[] {
  const found = foundIn(scenario);
  const others = scenario.waveforms.filter((waveform) => waveform !== found);
  return others.length > 0 ? others : [IDEAL_LFM];
}

export const keepToLimits = ({ limits, signals }: { limits: Limits; signals: Signal[] }): boolean[] =>
  signals.map((signal) => signalKeepsTo(limits, signal));

export const askWhichKeep = (scenario: Scenario, runJob: RunJob): Promise<boolean[]> =>
  runJob(keepToLimits, {
    limits: limitsOf(scenario),
    signals: scenario.waveforms.map((waveform) => signalOf(scenario.instrument, waveform)),
  });

/** Of a waveform that keeps to the limits. Straight lines may move a trace of its power out of the band, which is put back. */
export const listedSpectrum = ({ limits, signal }: { limits: Limits; signal: Signal }): Spectrum =>
  withinShare(tabulated(signal), limits);

/** The verdict and the pulse together, as the command line, the library and the report give them. */
import type { Scenario } from "../../scenario/types.ts";
import { InputError } from "../../text/input-error.ts";
import type { OnProgress, RunJob } from "../job.ts";
import { pulseLengthUsOf } from "./compute/pulse-settings.ts";
import { pulseToSend } from "./compute/pulse.ts";
import type { Optimum, PulseFacts, SentPulse } from "./compute/types.ts";
import { judgeOptimum } from "./compute/verdict.ts";
import { pulseWarnings } from "./present/pulse.ts";
import { plainOptimum } from "./present/summary.ts";

export interface Outcome {
  /** With the pulse's warnings too. */
  optimum: Optimum;
  /** Null where the scenario gives no pulse length, or a warning says why there is none. */
  pulse: SentPulse | null;
}

export type PlainOutcome = Optimum<string> & { pulse: PulseFacts | null };

export const plainOutcome = ({ optimum, pulse }: Outcome): PlainOutcome => ({
  ...plainOptimum(optimum),
  pulse: pulse?.facts ?? null,
});

/** For a scenario that holds the waveform found. */
export async function outcomeOf(
  scenario: Scenario,
  runJob: RunJob,
  onProgress: OnProgress = () => {},
): Promise<Outcome> {
  const share = pulseLengthUsOf(scenario) === undefined ? 1 : 0.5;
  const optimum = await judgeOptimum(scenario, runJob, (fraction) => onProgress(share * fraction));
  if (share === 1) return { optimum, pulse: null };
  try {
    const pulse = await pulseToSend(scenario, optimum.waveform, runJob, (fraction) =>
      onProgress(share + share * fraction),
    );
    return {
      optimum: { ...optimum, warnings: [...optimum.warnings, ...pulseWarnings(scenario, pulse)] },
      pulse,
    };
  } catch (error) {
    // A pulse that cannot be made takes nothing from the spectrum.
    if (!(error instanceof InputError)) throw error;
    const warning = { code: "no-pulse", message: `There is no pulse to send. ${error.problems[0].message}` };
    return { optimum: { ...optimum, warnings: [...optimum.warnings, warning] }, pulse: null };
  }
}

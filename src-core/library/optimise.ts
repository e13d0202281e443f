import { runJobHere } from "../analyses/job.ts";
import { pulseToSend } from "../analyses/optimise/compute/pulse.ts";
import { searchOptimum } from "../analyses/optimise/compute/search.ts";
import type { PulseFacts } from "../analyses/optimise/compute/types.ts";
import { checkFound } from "../analyses/optimise/compute/verdict.ts";
import { outcomeOf, type PlainOutcome, plainOutcome } from "../analyses/optimise/outcome.ts";
import { pulseWarnings } from "../analyses/optimise/present/pulse.ts";
import { samplesOf } from "../model/optimum/chirp.ts";
import { plainWarning, type Warning } from "../presentation/message.ts";
import { checkScenario } from "../scenario/check.ts";
import { withFound } from "../scenario/optimum.ts";
import type { Scenario } from "../scenario/types.ts";

export interface BestWaveform extends PlainOutcome {
  /** A copy with the waveform added, or in place of the last one found. */
  scenario: Scenario;
}

export interface PulseSamples extends PulseFacts {
  /** With an amplitude of 1. */
  i: Float64Array;
  q: Float64Array;
  warnings: Warning<string>[];
}

/** What `echobound optimise` gives for one scenario, computed on the caller's thread. Rejects with an InputError. */
export async function findBestWaveform(given: Scenario): Promise<BestWaveform> {
  const checked = checkScenario(given);
  const scenario = withFound(checked, await searchOptimum(checked, runJobHere));
  return { ...plainOutcome(await outcomeOf(scenario, runJobHere)), scenario };
}

/** The pulse to send, for a scenario that holds the best waveform found. Rejects with an InputError. */
export async function samplePulse(given: Scenario): Promise<PulseSamples> {
  const scenario = checkScenario(given);
  const pulse = await pulseToSend(scenario, checkFound(scenario), runJobHere);
  return {
    ...pulse.facts,
    ...samplesOf(pulse.design.chirp),
    warnings: pulseWarnings(scenario, pulse).map(plainWarning),
  };
}

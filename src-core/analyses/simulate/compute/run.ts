/** Splits a scenario's simulation into jobs and merges their answers. */
import { fromDb } from "../../../numerics/decibels.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Scenario, SimulationSettings } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { setupOf } from "../../../scenario/setup.ts";
import { trainOf } from "../../../scenario/train.ts";
import { spreadCells } from "../../../scenario/units.ts";
import { snrOffsetDb } from "../../compare/compute/accuracy.ts";
import { askForFacts } from "../../compare/compute/facts.ts";
import { rowsAt, rowsOn } from "../../compare/compute/rows.ts";
import { seaSource, unknownsOf } from "../../compare/compute/seas.ts";
import { binWidthsFor, pointOf } from "./point.ts";
import { predict } from "./predict.ts";
import { levelsOf } from "./settings.ts";
import { emptyTally, mergeInto } from "./tally.ts";
import { type Experiment, type Trials, type TrialsRequest, runTrials } from "./trials.ts";
import type { SimulatedPoint, Simulation } from "./types.ts";

/** Enough to keep a large machine busy, and a bound on the memory that waiting answers take. */
const MOST_JOBS_IN_FLIGHT = 64;

const CURVE_STEPS = 30;

/** Sums depend on where they are split, so this depends on the experiment alone and never on the machine. */
function trialsPerJob({ setup, pulses }: Experiment): number {
  const work = (setup.window.samples / 128) ** 2 * Math.max(1, pulses / 100);
  return Math.min(20, Math.ceil(20 / work));
}

/** A point that is still to be simulated. */
interface Plan {
  experiment: Experiment;
  binWidths: number[];
  finish: (trials: Trials) => SimulatedPoint;
}

async function plansFor(scenario: Scenario, settings: SimulationSettings, runJob: RunJob): Promise<Plan[]> {
  const { instrument, waveforms, retrackers = [] } = scenario;
  const { sigmaZM } = operatingPointOf(scenario);
  const [facts, [sea]] = await Promise.all([
    askForFacts(scenario, runJob),
    seaSource(runJob)(scenario, [sigmaZM]),
  ]);
  const levels = levelsOf(scenario, settings);
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  const between = Array.from(
    { length: CURVE_STEPS - 1 },
    (_, j) => lowest + ((highest - lowest) * (j + 1)) / CURVE_STEPS,
  );
  const curves = rowsOn(
    { scenario, facts },
    sea,
    [...new Set([...levels, ...between])].sort((a, b) => a - b),
  );
  const plans = levels.flatMap((q0Db, level) =>
    rowsAt({ scenario, facts }, sea, q0Db).map(async (row, index): Promise<Plan> => {
      const experiment = {
        setup: setupOf(scenario, waveforms[index]),
        spread: spreadCells(instrument, sigmaZM),
        snr: fromDb(q0Db + snrOffsetDb({ scenario, facts }, index)),
        pulses: instrument.pulses,
        unknowns: unknownsOf(scenario),
        retrackers,
        train: trainOf(scenario, sigmaZM),
      };
      const predicted = await predict(scenario, experiment, row, runJob);
      return {
        experiment,
        binWidths: binWidthsFor(scenario, predicted),
        finish: (trials) => pointOf(scenario, index, predicted, trials, level === 0 ? curves[index] : null),
      };
    }),
  );
  return Promise.all(plans);
}

function* jobsOf(plans: Plan[], { trials, seed }: SimulationSettings): Generator<[Plan, TrialsRequest]> {
  for (const plan of plans) {
    const { experiment, binWidths } = plan;
    const size = trialsPerJob(experiment);
    for (let firstTrial = 0; firstTrial < trials; firstTrial += size) {
      yield [plan, { experiment, binWidths, seed, firstTrial, trials: Math.min(size, trials - firstTrial) }];
    }
  }
}

/**
 * Simulates every waveform of a checked scenario at the operating point and at the settings' further levels.
 * Answers are merged in the order of their trials, so the numbers do not depend on who computed them or when.
 */
export async function runSimulation(
  scenario: Scenario,
  settings: SimulationSettings,
  runJob: RunJob,
  onProgress: OnProgress = () => {},
  onPoint: (point: SimulatedPoint) => void = () => {},
): Promise<Simulation> {
  const plans = await plansFor(scenario, settings, runJob);
  const points: SimulatedPoint[] = [];
  const inFlight: { plan: Plan; request: TrialsRequest; answer: Promise<Trials> }[] = [];
  let total: Trials | undefined;
  let trialsDone = 0;

  function start(plan: Plan, request: TrialsRequest): void {
    let own = 0;
    const advance = (fraction: number): void => {
      if (fraction <= own) return;
      trialsDone += (fraction - own) * request.trials;
      own = fraction;
      onProgress(Math.min(1, trialsDone / (plans.length * settings.trials)));
    };
    const answer = runJob(runTrials, request, advance);
    // A failure is met when its turn comes; until then it must not count as unhandled.
    answer.then(
      () => advance(1),
      () => {},
    );
    inFlight.push({ plan, request, answer });
  }

  async function mergeOldest(): Promise<void> {
    const [{ plan, request, answer }] = inFlight.splice(0, 1);
    const part = await answer;
    const sum = (total ??= { tallies: part.tallies.map(emptyTally), example: part.example });
    part.tallies.forEach((tally, index) => mergeInto(sum.tallies[index], tally));
    if (request.firstTrial + request.trials < settings.trials) return;
    const point = plan.finish(sum);
    total = undefined;
    points.push(point);
    onPoint(point);
  }

  for (const [plan, request] of jobsOf(plans, settings)) {
    if (inFlight.length === MOST_JOBS_IN_FLIGHT) await mergeOldest();
    start(plan, request);
  }
  while (inFlight.length > 0) await mergeOldest();
  return { settings, points };
}

import type { Computed } from "../analyses/compare/present/figures/options.ts";
import { typicalSeas } from "../analyses/compare/present/figures/seas.ts";
import type { OnProgress, RunJob } from "../analyses/job.ts";
import type { NoiseBin } from "../scenario/noise-bins.ts";
import type { Project, Scenario } from "../scenario/types.ts";
import { runSimulation } from "../analyses/simulate/compute/run.ts";
import type { Simulation } from "../analyses/simulate/compute/types.ts";
import type { EchoShapes, SeaSweep, SignalShapes } from "../analyses/compare/compute/detail-types.ts";
import { echoShapes, seaSweep, signalShapes } from "../analyses/compare/compute/details.ts";
import { measuredSeas } from "../analyses/compare/compute/measured.ts";
import { rowsAt } from "../analyses/compare/compute/rows.ts";
import { runScenario } from "../analyses/compare/compute/run.ts";
import { seaSource } from "../analyses/compare/compute/seas.ts";
import type { ResultRow } from "../analyses/compare/compute/types.ts";
import type { Section } from "./options.ts";

/** A scenario with all that a report shows of it. What belongs to a section that was not chosen is absent. */
export interface Reported extends Computed {
  sweep: SeaSweep;
  /** At the operating level, on a few of the scenario's seas: `bySea[sea][waveform]`. */
  bySea: ResultRow[][];
  /** The fullest bins of the measured noise, each with the first waveform's results there. */
  measured: { bin: NoiseBin; row: ResultRow }[];
  shapes?: { signal: SignalShapes; echo: EchoShapes };
  simulation?: Simulation;
}

const MOST_TABULATED_SEAS = 7;

/** About how long each step takes, beside the study. */
const WEIGHTS = { study: 1, sweep: 2, shapes: 0.1, simulation: 20 };

/** Makes a progress callback for each step. All steps must be made before the first one reports. */
function progressSteps(onProgress: OnProgress): (weight: number) => OnProgress {
  let [total, done] = [0, 0];
  return (weight) => {
    total += weight;
    let own = 0;
    return (fraction) => {
      done += weight * (fraction - own);
      own = fraction;
      onProgress(Math.min(1, done / total));
    };
  };
}

async function atOperatingLevel(
  computed: Computed,
  runJob: RunJob,
): Promise<Pick<Reported, "bySea" | "measured">> {
  const { scenario, result } = computed;
  const { q0Db } = result.operatingPoint;
  const source = seaSource(runJob);
  const seas = await source(scenario, typicalSeas(computed, MOST_TABULATED_SEAS));
  const bins = await measuredSeas(scenario, runJob, source);
  const first = {
    scenario: { ...scenario, waveforms: scenario.waveforms.slice(0, 1) },
    facts: result.waveforms.slice(0, 1),
  };
  return {
    bySea: seas.map((sea) => rowsAt({ scenario, facts: result.waveforms }, sea, q0Db)),
    measured: bins.map(({ bin, sea }) => ({ bin, row: rowsAt(first, sea, q0Db)[0] })),
  };
}

/** Computes all that the chosen sections need. `simulate` may be given to reuse a simulation of the same inputs. */
export function computeReport(
  project: Project,
  sections: readonly Section[],
  runJob: RunJob,
  onProgress: OnProgress = () => {},
  simulate: typeof runSimulation = runSimulation,
): Promise<Reported[]> {
  const step = progressSteps(onProgress);

  async function compute(scenario: Scenario): Promise<Reported> {
    const settings = sections.includes("simulation") ? scenario.simulation : undefined;
    const [onStudy, onSweep, onShapes] = [WEIGHTS.study, WEIGHTS.sweep, WEIGHTS.shapes].map(step);
    const onSimulation = step(settings ? WEIGHTS.simulation : 0);
    // One after another, so that each step finds the curves of the one before in the cache.
    const result = await runScenario(scenario, runJob, onStudy);
    const tables = await atOperatingLevel({ scenario, result }, runJob);
    const sweep = await seaSweep(scenario, runJob, onSweep);
    const shapes = sections.includes("signals")
      ? { signal: await signalShapes(scenario, runJob), echo: await echoShapes(scenario, runJob) }
      : undefined;
    onShapes(1);
    const simulation = settings && (await simulate(scenario, settings, runJob, onSimulation));
    return { scenario, result, ...tables, sweep, shapes, simulation };
  }

  return Promise.all(project.scenarios.map(compute));
}

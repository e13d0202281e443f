import { seaSource } from "../analyses/compare/compute/seas.ts";
import { studyCurves, type StudyCurves } from "../analyses/compare/compute/study-curves.ts";
import type { Block } from "../presentation/block.ts";
import { seaSweep } from "../analyses/compare/compute/details.ts";
import { conclude } from "../analyses/compare/compute/conclude.ts";
import type { OnProgress, RunJob } from "../analyses/job.ts";
import { withProgress } from "../analyses/progress.ts";
import type { Studied } from "../analyses/section.ts";
import type { Project, Scenario } from "../scenario/types.ts";
import { ANALYSIS_SECTIONS } from "./sections.ts";

export interface Reported extends Studied {
  /** What each of the analyses' chosen sections shows of the scenario, by id and in order. */
  sections: Map<string, Block[]>;
  /** For the verdict across scenarios, and for page one's checks of the recommendation. */
  curves: StudyCurves;
}

/** As a multiple of the study's time. */
const SWEEP_WEIGHT = 2;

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

/** Computes all that the sections with these ids need. */
export function computeReport(
  project: Project,
  ids: readonly string[],
  runJob: RunJob,
  onProgress: OnProgress = () => {},
): Promise<Reported[]> {
  const step = progressSteps(onProgress);

  async function compute(scenario: Scenario): Promise<Reported> {
    const chosen = ANALYSIS_SECTIONS.filter(
      ({ id, only }) => ids.includes(id) && (only?.where(scenario) ?? true),
    );
    const [onStudy, onSweep, ...onSections] = [1, SWEEP_WEIGHT, ...chosen.map(({ weight }) => weight)].map(
      step,
    );
    // One after another, so that each step finds the curves of the one before in the cache.
    const curves = await withProgress(runJob, onStudy, scenario.waveforms.length - 1, (tracked) =>
      studyCurves(scenario, tracked, seaSource(tracked)),
    );
    const result = await runJob(conclude, curves);
    const studied = { scenario, result, sweep: await seaSweep(scenario, runJob, onSweep) };
    const sections = new Map<string, Block[]>();
    for (const [i, { id, load }] of chosen.entries()) {
      const content = await load();
      sections.set(
        id,
        content.present(studied, await content.compute(studied, runJob, onSections[i], project)),
      );
      onSections[i](1);
    }
    return { ...studied, sections, curves };
  }

  return Promise.all(project.scenarios.map(compute));
}
